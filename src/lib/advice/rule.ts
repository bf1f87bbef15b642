import type { Code } from '../code/code.ts';
import type { Explanation, Fix, Place, Severity } from '../problem.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';
import type { Screen, Setup } from '../simpletask/screen.ts';
import type { Observer } from './observer.ts';
import type { Reruns } from './reruns.ts';
import type { Vocabulary } from './vocabulary.ts';

/** All that is known once a run has ended. */
export interface Evidence {
  setup: Setup;
  screen: Screen;
  callbacks: Callbacks;
  seen: Observer;
  code: Code;
  vocabulary: Vocabulary;
  reruns: Reruns;
}

export interface Finding extends Explanation {
  /** A warning, unless given. */
  severity?: Severity;
  places?: (Place | undefined)[];
  /** Of the tasks affected; may repeat. */
  lines?: number[];
  fix?: Fix;
  /** Replaces the rule's own lesson. */
  lesson?: string;
  /** The origin of the `nil` that this finding accounts for. */
  explains?: unknown;
  /** The origins of the `nil`s that brought this about. It is told as one problem with their cause. */
  follows?: unknown[];
}

export interface RuleFacts {
  id: string;
  title: string;
  /** For the reference page. */
  summary: string;
  /** The section that teaches it, relative to the site's root. */
  lesson: string;
}

export interface Rule extends RuleFacts {
  /**
   * Set where the rule doubts what was asked for, and not how it was written. A script that the
   * builder made says just what its reader asked, so there such a finding is only a note.
   */
  doubtsTheWish?: true;
  check(evidence: Evidence): Iterable<Finding>;
}

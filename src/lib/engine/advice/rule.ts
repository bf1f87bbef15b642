import type { Code } from '../code/code.ts';
import type { Flow } from '../code/flow.ts';
import type { Explanation, Fix, Place, Severity } from '../problem.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';
import type { Screen, Setup } from '../simpletask/screen.ts';
import type { SessionOptions } from '../simpletask/session.ts';
import type { Observer } from './observer.ts';
import type { Reruns } from './reruns.ts';
import type { Exploration } from './trial/explore.ts';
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
  /** What the code says, and what it did on made-up tasks. */
  flow: Flow;
  trial: Exploration;
  options: SessionOptions;
}

export interface Finding extends Explanation {
  /** A warning, unless given. */
  severity?: Severity;
  places?: (Place | undefined)[];
  /** Of the tasks affected; may repeat. */
  lines?: number[];
  fix?: Fix;
  otherFixes?: Fix[];
  /** Replaces the rule's own lesson. */
  lesson?: string;
  /** The origin of the `nil` that this finding accounts for. */
  explains?: unknown;
  /** The origins of the `nil`s that brought this about. It is told as one problem with their cause. */
  follows?: unknown[];
  /** The code in which this is the one mistake, whatever else is found there. */
  covers?: Place | (Place | undefined)[];
  /** Says only that something is wrong, so it is left out when another finding says what. */
  isSymptom?: true;
  /** An odd value in a task could bring this about, so a made-up task does not prove it. */
  mayBeTheTask?: boolean;
  /** A made-up task that shows it. */
  example?: string;
}

/** The part of a finding that differs between the kinds of one mistake. */
export type Told = Pick<Finding, 'cause' | 'remedy'> & Partial<Finding>;

export interface RuleFacts {
  id: string;
  /** The section that teaches it, relative to the site's root. */
  lesson: string;
}

export interface Rule extends RuleFacts {
  /**
   * Set where the rule doubts what was asked for, and not how it was written. A script that the
   * builder made says just what its reader asked, so there such a finding is only a note.
   */
  doubtsTheWish?: true;
  /** Set where the rule reads what was seen in a run, and holds just as well for made-up tasks. */
  alsoOnTrials?: true;
  check(evidence: Evidence): Iterable<Finding>;
}

export type Found = Finding & { rule: Rule };

import { thousands } from './limits.ts';
import type { SavedFilter } from './simpletask/filter.ts';

export type Severity = 'error' | 'warning' | 'note';
export type Source = 'script' | 'config' | 'todo';

export interface Place {
  source: Source;
  /** 1-based. */
  line: number;
  /** 0-based, in UTF-16 units. */
  column: number;
  length: number;
}

/** Replaces `from` to `to`, counted from the start of the text. */
export interface Edit {
  source: Source;
  from: number;
  to: number;
  insert: string;
}

/** Offered only where the change is certain, and has been tried. */
export interface Fix {
  label: string;
  edits?: Edit[];
  /** Settings to lay over the filter. */
  filter?: SavedFilter;
}

/** Text between backticks is code. */
export interface Explanation {
  /** What is wrong. */
  cause: string;
  /** What the phone will do. */
  effect: string;
  /** How to put it right. */
  remedy: string;
}

export interface Problem {
  severity: Severity;
  rule: string;
  /** The place, the explanation and the number of tasks, as one text. */
  message: string;
  explanation: Explanation;
  places: Place[];
  /** How many tasks are affected, where that applies. */
  tasks?: number;
  /** The lines of the first few. */
  lines?: number[];
  /** A made-up task that meets the problem, where none of the real ones does. */
  example?: string;
  fix?: Fix;
  /** Where the reader could have meant something else: those fixes, less likely than `fix`. */
  otherFixes?: Fix[];
  /** The section that teaches it, relative to the site's root. */
  lesson: string;
}

export function applyEdits(text: string, edits: Pick<Edit, 'from' | 'to' | 'insert'>[]): string {
  let copiedTo = 0;
  const parts = [];
  for (const { from, to, insert } of [...edits].sort((a, b) => a.from - b.from)) {
    parts.push(text.slice(copiedTo, from), insert);
    copiedTo = to;
  }
  return parts.join('') + text.slice(copiedTo);
}

interface Fixable {
  script: string;
  config: string;
  filter: SavedFilter;
}

export function applyFix(
  { script, config, filter }: Fixable,
  { edits = [], filter: changes }: Fix,
): Fixable {
  const within = (wanted: Source): Edit[] => edits.filter(({ source }) => source === wanted);
  return {
    script: applyEdits(script, within('script')),
    config: applyEdits(config, within('config')),
    filter: { ...filter, ...changes },
  };
}

const SOURCE_NAMES: Record<Source, string> = {
  script: 'Script',
  config: 'Lua config',
  todo: 'todo.txt',
};
export const describePlace = ({ source, line }: Place): string =>
  `${SOURCE_NAMES[source]}, line ${line}`;
export const countOf = (count: number, noun: string): string =>
  `${thousands(count)} ${noun}${count === 1 ? '' : 's'}`;

/** For a run whose worker had to be ended, and so gave no result. */
export const failureProblem = (message: string): Problem => ({
  severity: 'error',
  rule: 'limit',
  message,
  explanation: {
    cause: message,
    effect: 'The app may freeze on it.',
    remedy: 'Look for an endless loop.',
  },
  places: [],
  lesson: 'reference/advice/#limit',
});

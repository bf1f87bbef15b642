import type { AppSettings } from '../../engine/simpletask/app-settings.ts';
import type { Example } from '../example.ts';

/** Odd tasks that an answer is judged on only if the exercise says so, in these words. */
export const CORNERS = {
  'unreal-dates':
    'A date that does not exist, such as `2026-02-30`, counts as no date. A word, as in `due:soon`, also counts as no date.',
  'odd-estimates':
    'An `est` can be any whole number, even 0. It can also be a word, as in `est:long`.',
} as const;

export type Corner = keyof typeof CORNERS;

/** `code` is the starter, or the reader's answer. */
export interface Exercise extends Example {
  solution: string;
  corners?: Corner[];
  /** Unseen tasks that the checker would not make by itself. */
  extraTasks?: string[];
  /** Search texts to try, for `onTextSearch`. */
  searches?: string[];
}

/** One run of the answer and the solution. */
export interface Trial {
  now: string;
  tasks: string[];
  search?: string;
  app?: AppSettings;
}

/** The smallest case that was found. */
interface Case extends Omit<Trial, 'tasks'> {
  task?: string;
  /** The tasks that must be in the file too, in its order. */
  others: string[];
  /** Whether the task is not one of those on the page. */
  isMadeUp: boolean;
}

export type Verdict =
  | { kind: 'passed'; tasks: number; moments: number }
  | ({ kind: 'error'; message: string } & Partial<Case>)
  | ({ kind: 'wrong'; wanted: Result; actual: Result } & Case);

/** Words, and the text from the run that they end with. */
export type Result = [words: string, text?: string];

/** What a page can ask the engine's worker. Types only, so that asking does not load the engine. */
import type { Summary } from '../../engine/check-up.ts';
import type { Explained } from '../../engine/explain/explain.ts';
import type { Stepping } from '../../engine/explain/step-through.ts';
import type { Exercise, Verdict } from '../../guide/exercises/exercise.ts';
import type { LeftOut, Names, Outcome } from '../../guide/outcome.ts';
import type { FoundTasks } from '../../guide/search-tasks.ts';
import type { PreviewInput, Row, SavedFilter } from '../../preview.ts';
import type { Inspection } from '../../engine/simpletask/inspection.ts';

export type Question =
  | { kind: 'outcome' | 'steps'; input: PreviewInput }
  /** Answered for the first few only, so that other questions get a turn. */
  | { kind: 'summaries'; input: PreviewInput; filters: SavedFilter[] }
  | { kind: 'rows' | 'leftOut'; input: PreviewInput; page: number }
  | { kind: 'search'; input: PreviewInput; search: string }
  | { kind: 'task' | 'explain'; input: PreviewInput; line: number }
  /** What `script` prints when it runs on that one task. */
  | { kind: 'printed'; input: PreviewInput; line: number; script: string }
  | { kind: 'check'; exercise: Exercise };

export interface Answers {
  outcome: { outcome: Outcome; names: Names };
  rows: Row[];
  leftOut: LeftOut[];
  search: FoundTasks;
  task: Inspection | undefined;
  summaries: Summary[];
  explain: Explained;
  steps: Stepping | undefined;
  printed: string;
  check: Verdict;
}

export interface ToWorker {
  question: Question;
  /** The question's todo.txt is left out, being the one sent last. */
  sameTodo: boolean;
}

export type FromWorker =
  | { ready: true }
  | { progress: number }
  | { answer: Answers[Question['kind']] }
  | { failure: string }
  /** A part of the engine could not be fetched. */
  | { isPartMissing: true };

import { explainLine, type Explained } from './explain/explain.ts';
import { run, type PreviewInput, type PreviewResult } from './run.ts';

export type { Fix, Place, Problem } from './problem.ts';
export { buildFilter, type BuiltFilter } from './builder/build.ts';
export type { Explained, ExplainedCall, Step } from './explain/explain.ts';
export type { View } from './builder/view.ts';
export type { NamedSnapshot, Snapshot } from './lua/snapshot.ts';
export type { PreviewInput, PreviewResult } from './run.ts';
export type { AppSettings } from './simpletask/app-settings.ts';
export type { SavedFilter } from './simpletask/filter.ts';
export type { HeadingRow, Row, TaskRow } from './simpletask/rows.ts';

/** The list that Simpletask would show. A bad script gives `problems`; it never throws. */
export function preview(input: PreviewInput): PreviewResult {
  return run(input).result;
}

/** Why the task on a line, counted from 1, is shown or left out, step by step. It never throws. */
export function explain(input: PreviewInput, line: number): Explained {
  return explainLine(run(input).finished, line);
}

import { explainLine, type Explained } from './engine/explain/explain.ts';
import { run, type PreviewInput, type PreviewResult } from './engine/run.ts';

export type { Fix, Place, Problem } from './engine/problem.ts';
export { buildFilter, type BuiltFilter } from './builder/build-filter.ts';
export type { Hint } from './builder/hints/index.ts';
export type { Explained, ExplainedCall, Step } from './engine/explain/explain.ts';
export type { View } from './builder/view.ts';
export type { NamedSnapshot, Snapshot } from './engine/lua/snapshot.ts';
export type { PreviewInput, PreviewResult } from './engine/run.ts';
export type { AppSettings } from './engine/simpletask/app-settings.ts';
export type { SavedFilter } from './engine/simpletask/filter.ts';
export type { HeadingRow, Row, TaskRow } from './engine/simpletask/rows.ts';

/** The list that Simpletask would show. A bad script gives `problems`; it never throws. */
export function preview(input: PreviewInput): PreviewResult {
  return run(input).result;
}

/** Why the task on a line, counted from 1, is shown or left out, step by step. It never throws. */
export function explain(input: PreviewInput, line: number): Explained {
  return explainLine(run(input).finished, line);
}

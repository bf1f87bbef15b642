/** Every saved filter, the config and todo.txt, looked over at once. */
import { countOf, type Problem } from './problem.ts';
import type { Row } from './simpletask/rows.ts';

export type Found = Omit<Problem, 'message'>;

export interface Checked<Item extends Found = Found> {
  name: string;
  /** How many tasks. */
  shown: number;
  problems: Item[];
}

export type Summary = Omit<Checked, 'name'>;

/** A run that was stopped has no list to count. */
export const describeCount = ({ shown, problems }: Summary): string =>
  problems[0]?.rule === 'limit' ? 'did not finish' : countOf(shown, 'task');

export const countShown = ({ rows }: { rows: Row[] }): number =>
  rows.reduce((count, row) => count + Number('line' in row), 0);

const WEIGHTS = { error: 1e6, warning: 1e3, note: 1 };
const weightOf = ({ problems }: Checked): number =>
  problems.reduce((sum, { severity }) => sum + WEIGHTS[severity], 0);

export const worstFirst = <Item extends Checked>(checked: Item[]): Item[] =>
  [...checked].sort((a, b) => weightOf(b) - weightOf(a));

export const worstOf = ({ problems }: Pick<Checked, 'problems'>): Found['severity'] | undefined =>
  problems[0]?.severity;

/** The problems that a filter has on top of those that the config and the tasks have without it. */
export function ownProblems<Item extends Found>(problems: Item[], shared: Found[]): Item[] {
  const keyOf = ({ rule, explanation, places }: Found): string =>
    JSON.stringify([rule, explanation.cause, places[0]]);
  const known = new Set(shared.map(keyOf));
  return problems.filter(
    (problem) => problem.places[0]?.source !== 'todo' && !known.has(keyOf(problem)),
  );
}

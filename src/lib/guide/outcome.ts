/** A result cut down to what a page draws at first, the same at build time and in the worker. */
import type { Vocabulary } from '../engine/advice/vocabulary.ts';
import { countShown } from '../engine/check-up.ts';
import { thousands } from '../engine/limits.ts';
import type { PreviewInput, PreviewResult, Problem, Row } from '../preview.ts';
import { readSettings } from '../engine/simpletask/filter.ts';
import { hasLateOrder } from '../engine/simpletask/late-order.ts';

export type ShownProblem = Omit<Problem, 'message'>;
export type LeftOut = PreviewResult['leftOut'][number];

/** The first page of a list, and how long the whole list is. */
export interface Paged<Item> {
  first: Item[];
  count: number;
}

export interface Outcome extends Pick<
  PreviewResult,
  'printed' | 'added' | 'theme' | 'textSize' | 'today' | 'tables'
> {
  /** Absent for plain Lua, which has nothing to do with the list. */
  list?: {
    rows: Paged<Row>;
    leftOut: Paged<LeftOut>;
    shown: number;
    /** A 1 or a 0 for each line of todo.txt. */
    shownLines: string;
    sortsLate: boolean;
  };
  /** For plain Lua of more than one line that runs. */
  canStep: boolean;
  toasts: Paged<string>;
  logs: Paged<string>;
  problems: ShownProblem[];
}

/** The lists, tags, extension keys and priorities in a file. */
export type Names = Record<'lists' | 'tags' | 'e' | 'priorities', string[]>;

const MOST_NAMES = 300;

export function namesIn(vocabulary: Vocabulary | undefined): Names {
  const some = (names: Iterable<string> = []): string[] => [...names].sort().slice(0, MOST_NAMES);
  const { lists, tags, e, priorities } = vocabulary ?? {};
  return { lists: some(lists), tags: some(tags), e: some(e), priorities: some(priorities) };
}

/** Whether a problem means that none of the code could run. */
export const isHalfTyped = ({ rule }: ShownProblem): boolean =>
  ['syntax-error', 'phone-keyboard', 'pasted-text', 'limit', 'bad-input'].includes(rule);

export const PAGE_SIZE = 50;
const MOST_CHARACTERS = { line: 1000, printed: 20_000 };

/** Also when they are broken: a mistake in a callback is shown by the list that it leaves unchanged. */
const MEANT_AS_CALLBACK = /\bon_?(?:filter|group|sort|display|add|text)|\(\s*t\s*,\s*f\b/i;

const cut = (text: string, most = MOST_CHARACTERS.line): string =>
  text.length > most
    ? `${text.slice(0, most)}… (${thousands(text.length - most)} more characters)`
    : text;

function cutItem<Item extends Row | LeftOut | string>(item: Item): Item {
  if (typeof item === 'string') return cut(item) as Item;
  return Object.fromEntries(
    Object.entries(item).map(([key, value]) => [
      key,
      typeof value === 'string' ? cut(value) : value,
    ]),
  ) as Item;
}

export const pageOf = <Item extends Row | LeftOut | string>(items: Item[], page: number): Item[] =>
  items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(cutItem);

const paged = <Item extends Row | LeftOut | string>(items: Item[]): Paged<Item> => ({
  first: pageOf(items, 0),
  count: items.length,
});

/** Whether the script's `onSort` decides the order, which then lags by a refresh on the phone. */
export const sortsByLua = (
  { filter, script, config }: Pick<PreviewInput, 'filter' | 'script' | 'config'>,
  { callbacks }: Pick<PreviewResult, 'callbacks'>,
): boolean => callbacks.includes('onSort') && hasLateOrder(readSettings(filter, script), config);

function shownLines({ rows, leftOut }: PreviewResult): string {
  const lines = rows.filter((row) => 'line' in row);
  const marks = new Uint8Array(
    lines.reduce((last, { line }) => Math.max(last, line), leftOut.at(-1)?.line ?? 0),
  );
  for (const { line } of lines) marks[line - 1] = 1;
  return marks.join('');
}

export function toOutcome(input: PreviewInput, result: PreviewResult): Outcome {
  const { rows, leftOut, problems, callbacks, theme, textSize, today, tables } = result;
  const isAboutTasks =
    callbacks.some((name) => name.startsWith('on')) ||
    input.filter !== undefined ||
    MEANT_AS_CALLBACK.test(input.script ?? input.config ?? '') ||
    problems.some(({ rule }) => rule === 'old-script' || rule === 'misspelt-callback');
  const shown = countShown(result);
  return {
    ...(isAboutTasks &&
      today && {
        list: {
          rows: paged(rows),
          leftOut: paged(leftOut),
          shown,
          shownLines: shownLines(result),
          sortsLate: sortsByLua(input, result),
        },
      }),
    canStep:
      !isAboutTasks &&
      callbacks.length === 0 &&
      /\n\s*\S/.test((input.script || input.config) ?? '') &&
      !problems.some(isHalfTyped),
    printed: cut(result.printed, MOST_CHARACTERS.printed),
    toasts: paged(result.toasts),
    logs: paged(result.logs),
    added: pageOf(result.added, 0),
    problems: problems.map(({ message: _message, ...problem }) => problem),
    ...{ theme, textSize, today, tables },
  };
}

import type { Site } from './syntax.ts';
import type { Definition, Table, Value } from './value.ts';

/** Ways in which the result here may not be the phone's. */
export type Difference =
  | 'unavailable'
  | 'empty-gmatch'
  | 'frontier'
  | 'empty-pattern'
  | 'final-percent'
  | 'length-with-holes'
  | 'cut-letter'
  | 'early-date'
  | 'log-base'
  | 'shared-table'
  | 'unequal-eq'
  | 'yield'
  | 'scattered-array'
  | 'table-metamethod'
  | 'emoji-in-date'
  | 'bare-0x'
  | 'key-order'
  | 'early-task-date'
  | 'weak-table'
  | 'address'
  | 'random'
  | 'environment'
  | 'handler-value'
  | 'error-wording';

/** For a trial: wherever this difference is met, do something else that the phone might. */
export interface Variation {
  difference: Difference;
  turn: 1 | 2;
}

/** Things that the phone does just the same, and that surprise. */
export type Quirk =
  | 'date-without-time'
  | 'ignored-width'
  | 'wrapped-integer'
  | 'ignored-separator'
  | 'dropped-percent'
  | 'nil-as-text'
  | 'unused-handler';

/** Is told what a script does. Nothing that it returns or keeps can reach the script. */
export interface Watcher {
  /** A labelled table was indexed. The answer becomes the `origin` of the value found. */
  lookedUp(table: Table, key: Value, found: Value, site: Site | undefined): unknown;
  /** A labelled table was assigned to. */
  wrote(table: Table, key: Value): void;
  /** A labelled table was walked with `pairs` or `next`. */
  walked(table: Table): void;
  /** Gives the origins of the key and the value that such a walk hands over. */
  visited(table: Table): [key: unknown, value: unknown] | undefined;
  /** Gives the origin of what a conversion returns. */
  converted(by: 'os.date' | 'tonumber'): unknown;
  /** A labelled table was treated as an array, by `#`, `ipairs` or the table library. */
  counted(table: Table, how: string, site: Site | undefined): void;
  /** A string was indexed as if it were a table. */
  indexedString(key: Value, site: Site | undefined): unknown;
  /** Two values were compared with `==` or `~=`, and at least one has an origin. */
  compared(left: Value, right: Value, site: Site | undefined): void;
  /** A value with an origin was used as a condition. */
  tested(value: Value): void;
  /** The result of a function with no `return` was used. */
  usedMissingResult(definition: Definition): void;
  differs(difference: Difference, detail: string, site: Site | undefined): void;
  quirk(quirk: Quirk, detail: string, site: Site | undefined, value?: Value): void;
}

const ignore = (): undefined => undefined;

export const NO_WATCHER: Watcher = {
  lookedUp: ignore,
  wrote: ignore,
  walked: ignore,
  visited: ignore,
  converted: ignore,
  counted: ignore,
  indexedString: ignore,
  compared: ignore,
  tested: ignore,
  usedMissingResult: ignore,
  differs: ignore,
  quirk: ignore,
};

/** The origin of what `os.time()` returns. */
export const CLOCK = Symbol('clock');

import { variablesOf } from '../lua/take-snapshot.ts';
import { field, tableOf } from '../lua/vm/index.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';

export const LIBRARIES = ['string', 'math', 'os', 'table'];

/** The names in a global table, with those that the code has added. */
export function keysOf({ machine }: Callbacks, library: string): string[] {
  const table = tableOf(field(machine.globals, library));
  return table ? variablesOf(table).map(({ name }) => name) : [];
}

/** Apart from snapshot.ts, so that a page can use it without loading Fengari. */
import type { Snapshot } from './snapshot.ts';

export const textOf = (value: Snapshot): string => ('text' in value ? value.text : '');

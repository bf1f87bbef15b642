/** A Lua value as plain data, which a page can show without loading the engine. */
import type { TypeName } from './value.ts';

export type Snapshot =
  | { type: Exclude<TypeName, 'table'>; text: string }
  | { type: 'table'; entries: [key: Snapshot, value: Snapshot][]; more?: number }
  /** A table that is shown elsewhere, under this path. */
  | { type: 'same'; text: string };

export interface NamedSnapshot {
  name: string;
  value: Snapshot;
}

export const textOf = (value: Snapshot): string => ('text' in value ? value.text : '');

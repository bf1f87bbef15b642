/** The short way in which authors name a filter's settings. */
import { z } from 'zod';
import {
  FRESH_FILTER,
  SWITCHES,
  TICK_TABS,
  type SavedFilter,
} from '../engine/simpletask/filter.ts';
import { isSortKey } from '../engine/simpletask/sort-keys.ts';
import { withOnTop, writeSorts } from '../engine/simpletask/sort-order.ts';

const tabs = Object.keys(TICK_TABS);
const KNOWN_KEYS = [
  ...Object.keys(SWITCHES),
  ...tabs,
  ...tabs.map((tab) => `${tab}not`),
  'query',
  'USE_SCRIPT',
];

export const filterOptions = {
  /** Keys dragged to the top of the Sort tab; `-` in front reverses one. */
  sort: z
    .array(z.string().refine((key) => isSortKey(key.replace(/^-/, '')), 'not a sort key'))
    .optional(),
  /** Keys of saved_filters.txt, laid over a fresh filter. */
  filter: z
    .record(
      z.string().refine((key) => KNOWN_KEYS.includes(key), 'not a filter key'),
      z.union([z.string(), z.boolean()]),
    )
    .optional(),
};

export function toFilter(
  sort?: string[],
  filter?: Record<string, string | boolean>,
): SavedFilter | undefined {
  if (!sort && !filter) return undefined;
  const top = sort?.map((key) => ({ key: key.replace(/^-/, ''), reversed: key.startsWith('-') }));
  return { ...FRESH_FILTER, ...filter, ...(top && { SORTS: writeSorts(withOnTop(top)) }) };
}

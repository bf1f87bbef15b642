/** The other keys of a view: totals, rows, and blocked or completed tasks. */
import type { View } from '../../view.ts';
import { rules, type Found } from '../rewrite.ts';
import type { Token } from '../token.ts';
import { minutesKey } from './extensions.ts';

function set({ rest }: Found, keys: Partial<View>): Token[] {
  Object.assign(rest, keys);
  return [];
}

export const VIEW_KEYS = rules(
  // "total est"
  [
    'has? total (?:key|minutes|word)?',
    (found) =>
      set(found, {
        total: found.the('key') ?? minutesKey(found.own),
        groupBy: found.rest.groupBy ?? 'list',
      }),
  ],
  ['agenda', (found) => set(found, { groupBy: 'agenda' })],
  ['has? daysleft', (found) => set(found, { rows: { daysLeft: true } })],
  [
    '(?:not|hide|except|bang)? has? blocked',
    ({ rest, the }) => {
      const isNegated = the('not', 'hide', 'except', 'bang') !== undefined;
      rest.blocked = (the('blocked') === 'only') === isNegated ? 'hide' : 'only';
      return [];
    },
  ],
  // "hide tags and lists"
  [
    'hide (?:set|priority) (?:(?:and|comma) (?:set|priority))* (?=$|comma|and)',
    ({ rest, all }) => {
      const flags: Record<string, string> = {
        '@': 'hideLists',
        '+': 'hideTags',
        pri: 'hidePriority',
      };
      rest.rows = {
        ...rest.rows,
        ...Object.fromEntries(all('set', 'priority').map((what) => [flags[what], true])),
      };
      return [];
    },
  ],
  // "hide the estimate"
  [
    'hide key (?=$|comma|and)',
    ({ rest, the, choose }) => {
      if (choose(false, true)) return undefined;
      rest.rows = { ...rest.rows, hideExtensions: [the('key') as string] };
      return [];
    },
  ],
  // "including hidden and completed"
  [
    'also (?:(?:and|comma)? (?:term|period|field (?!IS (?:OP|day|which))))+',
    ({ rest, all }) => {
      const states = all('term', 'period', 'field');
      if (!states.every((state) => /^(?:hidden|future|finished|\$ > today)$/.test(state)))
        return undefined;
      if (states.includes('finished')) rest.alsoDone = true;
      return states.includes('hidden') ? 'hidden or not hidden' : [];
    },
  ],
  // "completed too", "open and completed"
  [
    'field also | (?:term and field|field (?:and|or) (?:term|not))(?=$|name|comma|within)',
    (found) =>
      found.the('field') === 'finished' && (found.the('term') ?? 'not done') === 'not done'
        ? set(found, { alsoDone: true })
        : undefined,
  ],
);

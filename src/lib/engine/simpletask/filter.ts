/** One entry of saved_filters.txt, and the settings that the app reads from it. */
import { asFlag, asText } from './json-text.ts';
import { readSorts, type Sort } from './sort-order.ts';

/** The tabs with tick boxes, in the order that the app applies them. */
export const TICK_TABS = { PRIORITIES: 'Prio', CONTEXTS: 'List', PROJECTS: 'Tag' } as const;
export type TickTab = keyof typeof TICK_TABS;

/** The Other tab. A box whose label starts with "Show" is ticked when its key is false. */
export const SWITCHES = {
  HIDECOMPLETED: 'Show completed tasks',
  HIDEFUTURE: 'Show tasks with threshold date in future',
  HIDEHIDDEN: 'Show hidden tasks',
  HIDELISTS: 'Show lists in the tasks',
  HIDETAGS: 'Show tags in the tasks',
  HIDECREATEDATE: "Show tasks' ages",
  CREATEISTHRESHOLD: 'Create is threshold',
} as const;
export type Switch = keyof typeof SWITCHES;

export type SavedFilter = Partial<
  Record<TickTab | 'SORTS' | 'LUASCRIPT' | 'LUASCRIPT_TEST_TASK' | 'TITLE' | 'query', string> &
    Record<Switch | `${TickTab}not` | 'USE_SCRIPT', boolean>
> & { [unknownKey: string]: unknown };

export const FRESH_FILTER: SavedFilter = { HIDEHIDDEN: true };

export interface Settings extends Record<Switch, boolean> {
  ticks: Record<TickTab, { names: string[]; inverted: boolean }>;
  /** What is ticked on the Prio tab and is no priority. The app counts it as "-". */
  unreadPriorities: string[];
  /** The entry that these were read from. */
  source: SavedFilter;
  sorts: Sort[];
  search: string;
  script: string;
  useScript: boolean;
}

const PRIORITY = /^[a-z-]$/i;

const namesIn = (value: unknown): string[] => {
  const text = asText(value).replace(/\n+$/, '');
  return text ? text.split('\n') : [];
};

const mapKeys = <Key extends string, Result>(
  keys: Record<Key, unknown>,
  read: (key: Key) => Result,
): Record<Key, Result> =>
  Object.fromEntries(Object.keys(keys).map((key) => [key, read(key as Key)])) as Record<
    Key,
    Result
  >;

export function readSettings(filter: SavedFilter = FRESH_FILTER, script?: string): Settings {
  return {
    ...mapKeys(SWITCHES, (key) => asFlag(filter[key])),
    ticks: mapKeys(TICK_TABS, (tab) => ({
      names:
        tab === 'PRIORITIES'
          ? namesIn(filter[tab]).map((name) => (PRIORITY.test(name) ? name.toUpperCase() : '-'))
          : namesIn(filter[tab]).filter(Boolean),
      inverted: asFlag(filter[`${tab}not`]),
    })),
    unreadPriorities: namesIn(filter.PRIORITIES).filter((name) => !PRIORITY.test(name)),
    source: filter,
    sorts: readSorts(asText(filter.SORTS)),
    search: asText(filter.query),
    script: script ?? asText(filter.LUASCRIPT),
    useScript: filter.USE_SCRIPT === undefined ? script !== undefined : asFlag(filter.USE_SCRIPT),
  };
}

export const isTicked = (settings: Settings, key: Switch): boolean =>
  settings[key] !== key.startsWith('HIDE');

/** The ticks, search and switches that differ from a fresh filter, in the app's words. */
export function describeSettings(settings: Settings): string[] {
  const fresh = readSettings();
  const ticks = Object.entries(TICK_TABS).flatMap(([tab, label]) => {
    const { names, inverted } = settings.ticks[tab as TickTab];
    if (names.length === 0) return [];
    return `${label} tab: ${names.join(', ')} ticked${inverted ? ', inverted' : ''}`;
  });
  const switches = (Object.keys(SWITCHES) as Switch[])
    .filter((key) => settings[key] !== fresh[key])
    .map((key) => `Other tab: “${SWITCHES[key]}” ${isTicked(settings, key) ? '' : 'un'}ticked`);
  return [...ticks, ...switches, ...(settings.search ? [`Search: ${settings.search}`] : [])];
}

/** What a reader wants to see. Links, storage and a script's top comment all hold one of these. */
import { isRecord } from '../engine/is-record.ts';
import { isAppSettings, type AppSettings } from '../engine/simpletask/app-settings.ts';
import { isSortKey, type SortKey } from '../engine/simpletask/sort-keys.ts';

export const HEADINGS = [
  'none',
  'list',
  'tag',
  'priority',
  'due',
  'month',
  'agenda',
  'finished',
  'created',
] as const;
export type Headings = (typeof HEADINGS)[number] | { extension: string };

export const HEADING_LABELS: Record<(typeof HEADINGS)[number], string> = {
  none: 'None',
  list: 'By list',
  tag: 'By tag (project)',
  priority: 'By priority',
  due: 'By due date',
  month: 'By month',
  agenda: 'Agenda',
  finished: 'By completion date',
  created: 'By creation date',
};

/** The orders of one's own that take no settings, and cannot be reversed. */
export const PLAIN_ORDER_LABELS = {
  urgency: 'Most urgent first',
  soonest: 'Earliest date first',
  undated: 'No due date first',
} as const;
export type PlainOrder = {
  [By in keyof typeof PLAIN_ORDER_LABELS]: { by: By };
}[keyof typeof PLAIN_ORDER_LABELS];

export const BLOCKED_LABELS = { hide: 'Hide blocked tasks', only: 'Only blocked tasks' } as const;

export type AppOrder = { by: Exclude<SortKey, 'by_lua'>; reversed?: boolean };
/** These need `onSort`, so a view has at most one. */
export type OwnOrder =
  | PlainOrder
  | { by: 'lists' | 'tags'; names: string[] }
  | { by: 'number'; extension: string; reversed?: boolean };
export type Order = AppOrder | OwnOrder;

export interface Rows {
  hidePriority?: boolean;
  hideLists?: boolean;
  hideTags?: boolean;
  /** Keys, or `true` for all. */
  hideExtensions?: string[] | true;
  daysLeft?: boolean;
  shortLinks?: boolean;
  /** The characters to keep. */
  cut?: number;
}

export interface View {
  query: string;
  /** Keeps completed tasks although the query does not mention them. */
  alsoDone?: boolean;
  /** A task is blocked while it waits for an open task: by `id:` and `p:`, or by `dep:`, `after:` or `depends:`. */
  blocked?: keyof typeof BLOCKED_LABELS;
  groupBy?: Headings;
  /** The key of an extension. Each heading ends with its sum. */
  total?: string;
  order?: Order[];
  rows?: Rows;
  limit?: { first?: number; onePer?: 'list' | 'tag' };
  weekStart?: 'monday' | 'sunday';
  /** A script cannot see the app's settings, and headings and rows depend on two of them. */
  app?: AppSettings;
}

/** Well above real use, and low enough that the largest script still loads. */
export const VIEW_LIMITS = {
  queryCharacters: 2000,
  nesting: 20,
  wordCharacters: 200,
  starsInAName: 4,
  names: 100,
  count: 9999,
} as const;

export const isOwnOrder = (order: Order): order is OwnOrder => !isSortKey(order.by);

export const isPlainOrder = (order: { by: string }): order is PlainOrder =>
  Object.hasOwn(PLAIN_ORDER_LABELS, order.by);

const isFlag = (value: unknown): boolean => value === undefined || typeof value === 'boolean';
const isName = (value: unknown): boolean =>
  typeof value === 'string' &&
  value.length <= VIEW_LIMITS.wordCharacters &&
  /^[^\s\p{Cs}]+$/u.test(value);
const areNames = (value: unknown): boolean =>
  Array.isArray(value) && value.length <= VIEW_LIMITS.names && value.every(isName);
const isCount = (value: unknown): boolean =>
  value === undefined ||
  (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= VIEW_LIMITS.count);

function isOrder(order: unknown): order is Order {
  if (!isRecord(order) || !isFlag(order.reversed)) return false;
  if (order.by === 'lists' || order.by === 'tags') return areNames(order.names);
  if (order.by === 'number') return isName(order.extension);
  return (
    typeof order.by === 'string' &&
    order.by !== 'by_lua' &&
    (isSortKey(order.by) || isPlainOrder({ by: order.by }))
  );
}

function isRows(rows: unknown): boolean {
  if (!isRecord(rows)) return false;
  const { hideExtensions = true, cut, ...flags } = rows;
  return (
    (hideExtensions === true || areNames(hideExtensions)) &&
    isCount(cut) &&
    Object.values(flags).every(isFlag)
  );
}

const COUNT = `a whole number from 1 to ${VIEW_LIMITS.count}`;
const PARTS: Record<keyof View, [isValid: (value: unknown) => boolean, wanted: string]> = {
  query: [(value) => typeof value === 'string', 'text'],
  alsoDone: [isFlag, 'true or false'],
  blocked: [(value) => value === 'hide' || value === 'only', 'hide or only'],
  total: [isName, 'an extension’s key, without spaces'],
  groupBy: [
    (value) =>
      isRecord(value) ? isName(value.extension) : HEADINGS.some((name) => name === value),
    `${HEADINGS.join(', ')} or an extension’s key`,
  ],
  order: [
    (value) =>
      Array.isArray(value) &&
      value.length <= 12 &&
      value.every(isOrder) &&
      value.filter(isOwnOrder).length < 2,
    'a list of the app’s sort keys, with at most one of urgency, soonest, undated, lists, tags and number. Names must have no spaces',
  ],
  rows: [isRows, `ticks, keys without spaces, and for \`cut\` ${COUNT}`],
  limit: [
    (value) =>
      isRecord(value) &&
      isCount(value.first) &&
      [undefined, 'list', 'tag'].includes(value.onePer as string),
    `\`first\` as ${COUNT}, or \`onePer\` as list or tag`,
  ],
  weekStart: [(value) => value === 'monday' || value === 'sunday', 'monday or sunday'],
  app: [isAppSettings, 'the app’s settings, each true or false'],
};

/** Why this is no view, if it is none. The query's own faults are found when it is read. */
export function viewFault(view: unknown): string | undefined {
  if (!isRecord(view) || view.query === undefined) return 'A view needs a `query`.';
  const [name, [, wanted] = []] =
    Object.entries(PARTS).find(
      ([key, [isValid]]) => view[key] !== undefined && !isValid(view[key]),
    ) ?? [];
  return name && `\`${name}\` must be ${wanted}.`;
}

export const isView = (view: unknown): view is View => viewFault(view) === undefined;

/** Only the known parts that say something, in a fixed order, so that equal views are equal text. */
export function compact(view: View): View {
  const says = (value: unknown): boolean =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).length > 0
      : value !== undefined && value !== false;
  const only = (parts: object): object =>
    Object.fromEntries(Object.entries(parts).filter(([, value]) => says(value)));
  const { query, alsoDone, groupBy, order, rows = {}, limit = {}, weekStart, app = {} } = view;
  return only({
    query,
    alsoDone,
    blocked: view.blocked,
    groupBy: groupBy === 'none' ? undefined : groupBy,
    total: view.total,
    order: order?.map((step) => ({
      ...step,
      reversed: ('reversed' in step && step.reversed) || undefined,
    })),
    rows: only(rows),
    limit: only(limit),
    weekStart: weekStart === 'monday' ? undefined : weekStart,
    app: Object.fromEntries(
      Object.entries(app).filter(([name, isOn]) => name !== 'datestamp' && isOn === false),
    ),
  }) as View;
}

export const NEWEST_VERSION = 2;

/** The oldest format that can hold a view. An older guide would drop a key that it does not know. */
export const versionOf = ({ blocked, total, groupBy, order = [] }: View): number =>
  blocked ||
  total ||
  groupBy === 'finished' ||
  groupBy === 'created' ||
  order.some(({ by }) => by === 'urgency' || by === 'soonest')
    ? 2
    : 1;

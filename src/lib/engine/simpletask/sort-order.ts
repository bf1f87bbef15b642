/** The `SORTS` setting: reading it, writing it, and which of its lines count. */
import { isSortKey, SORT_KEYS } from './sort-keys.ts';

export interface Sort {
  /** May be a key that the app does not know. */
  key: string;
  reversed: boolean;
}

const DEFAULT_SORTS: Sort[] = Object.keys(SORT_KEYS).map((key) => ({ key, reversed: false }));

export function readSorts(setting: string): Sort[] {
  const lines = setting.replace(/\n+$/, '').split('\n');
  if (lines[0] === '') return DEFAULT_SORTS;
  return lines.map((line) => {
    const [first, second] = line.split('!');
    return second ? { key: second, reversed: first === '-' } : { key: first, reversed: false };
  });
}

export const writeSorts = (sorts: Sort[]): string =>
  sorts.map(({ key, reversed }) => `${reversed ? '-' : '+'}!${key}`).join('\n');

/** Adds the missing keys below File Order, where they change nothing. */
export function withAllKeys(sorts: Sort[]): Sort[] {
  const missing = DEFAULT_SORTS.filter(({ key }) => !sorts.some((sort) => sort.key === key));
  const isFileOrder = ({ key }: Sort): boolean => key === 'file_order';
  return [
    ...sorts,
    ...missing.filter(isFileOrder),
    ...missing.filter((sort) => !isFileOrder(sort)),
  ];
}

/** A key that comes again has nothing left to decide. */
export const withoutRepeats = (sorts: Sort[]): Sort[] =>
  sorts.filter(({ key }, index) => sorts.findIndex((sort) => sort.key === key) === index);

/** The order after dragging these keys to the top of the Sort tab. */
export const withOnTop = (top: Sort[], rest = DEFAULT_SORTS): Sort[] => [
  ...top,
  ...rest.filter(({ key }) => !top.some((sort) => sort.key === key)),
];

/** The known keys above File Order. */
export function activeSorts(sorts: Sort[]): Sort[] {
  const end = sorts.findIndex(({ key }) => key === 'file_order');
  return sorts.slice(0, end < 0 ? undefined : end).filter(({ key }) => isSortKey(key));
}

/** The sort in the app's words, as far as it counts. */
export function describeSorts(sorts: Sort[]): string {
  const fileOrder = sorts.find(({ key }) => key === 'file_order') ?? {
    key: 'file_order',
    reversed: false,
  };
  return [...activeSorts(sorts), fileOrder]
    .map(({ key, reversed }) => `${sortLabel(key)}${reversed ? ' (reversed)' : ''}`)
    .join(', ');
}

/** The lines that the Sort tab must start with to sort like this. The last is File Order. */
export function sortsThatCount(sorts: Sort[]): Sort[] {
  const all = withoutRepeats(withAllKeys(sorts)).filter(({ key }) => isSortKey(key));
  return all.slice(0, all.findIndex(({ key }) => key === 'file_order') + 1);
}

/** Those of `top` that must be moved on a Sort tab that was never changed. */
export function fewestToDrag(top: Sort[]): Sort[] {
  const isEnough = (some: Sort[]): boolean =>
    withOnTop(some).every(({ key }, index) => index >= top.length || key === top[index].key);
  return top.map((_, count) => top.slice(0, count)).find(isEnough) ?? top;
}

export const sortLabel = (key: string): string => (isSortKey(key) ? SORT_KEYS[key].label : key);

/** How many leading keys the app passes over to find the one that gives the headings. */
export function keysAboveHeading(sorts: Sort[]): number {
  const isSkipped = (index: number): boolean => {
    const key = sorts[index]?.key ?? '';
    return key.includes('future') || (key.includes('completed') && sorts.length > index + 1);
  };
  return isSkipped(0) ? (isSkipped(1) ? 2 : 1) : 0;
}

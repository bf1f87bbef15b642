/** Everything that is kept in the browser, and what each key may hold. docs/formats.md describes them. */
import type { Example } from '../../guide/example.ts';
import type { FieldValues } from '../../guide/recipe.ts';
import { isRecord } from '../../engine/is-record.ts';
import { isAppSettings, type AppSettings } from '../../engine/simpletask/app-settings.ts';
import type { SavedFilter } from '../../engine/simpletask/filter.ts';

export interface Key<Value> {
  name: string;
  /** What fails this is read as absent, and left where it is. */
  holds(value: unknown): value is Value;
}

/** Keys that differ only in an id at their end. */
export interface Family<Value> {
  (id: string): Key<Value>;
  prefix: string;
}

export type Edit = Pick<Example, 'code' | 'target' | 'filter'>;

export interface Clock {
  now?: string;
  timeZone?: string;
}

/** With a `stamp`, the text is in IndexedDB. */
export interface StoredText {
  text?: string;
  stamp?: string;
}

type Check = (value: unknown) => boolean;

const key = <Value>(name: string, check: Check): Key<Value> => ({
  name,
  holds: (value): value is Value => check(value),
});
const family = <Value>(prefix: string, check: Check): Family<Value> =>
  Object.assign((id: string) => key<Value>(prefix + id, check), { prefix });

const isText: Check = (value) => typeof value === 'string';
const isTrue: Check = (value) => value === true;
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const withTexts =
  (...names: string[]): Check =>
  (value) =>
    isRecord(value) && names.every((name) => isText(value[name]));

/** For what becomes a link, since a backup can come from anywhere. */
const startsWith =
  (name: string, start: string): Check =>
  (value) =>
    isRecord(value) && isText(value[name]) && (value[name] as string).startsWith(start);

export const KEYS = {
  /** The id is the page's path, `#` and the block's id. */
  edit: family<Edit>('edit:', withTexts('code')),
  fields: family<FieldValues>('fields:', isRecord),
  solved: family<true>('solved:', isTrue),
  /** The id is the lesson's path. */
  lessonRead: family<true>('read:', isTrue),
  nextLesson: key<{ page: string; title: string }>(
    'next-lesson',
    (value) => withTexts('title')(value) && startsWith('page', 'learn/')(value),
  ),
  tickedRecipes: key<string[]>('ticked-recipes', listOf(isText)),
  filter: family<SavedFilter>('filter:', isRecord),
  currentFilter: key<string>('current-filter', isText),
  config: key<string>('config', isText),
  clock: key<Clock>('clock', isRecord),
  add: key<string[]>('add', listOf(isText)),
  app: key<AppSettings>('app', isAppSettings),
  todo: key<StoredText>('todo', isRecord),
  useOwnTodo: key<true>('use-own-todo', isTrue),
  link: family<{ name: string; fragment: string }>(
    'link:',
    (value) => withTexts('name')(value) && startsWith('fragment', '#v')(value),
  ),
  /** Views are checked by the builder, which no other page loads. */
  view: key<object>('view', isRecord),
  earlierViews: key<object[]>('earlier-views', listOf(isRecord)),
  theme: key<'light' | 'dark'>('theme', (value) => value === 'light' || value === 'dark'),
};

/** Where a link's changes to a part are kept, apart from the reader's own. */
export const inDraft = <Value>(id: string, { name, holds }: Key<Value>): Key<Value> => ({
  name: `draft:${id}:${name.split(':')[0]}`,
  holds,
});

/** Where a part is kept as it was imported, for Reset. */
export const asImported = <Value>({ name, holds }: Key<Value>): Key<Value> => ({
  name: `imported:${name}`,
  holds,
});

/** For backups and earlier versions, which carry a value without looking into it. */
export const anyKey = (name: string): Key<unknown> => key(name, () => true);

export const holdsTasks = (name: string): boolean =>
  /^(?:imported:)?(?:draft:[^:]*:)?todo$/.test(name);

/** What a reader has made, as against where they were or how they like the page. */
export const isOwnWork = (name: string): boolean =>
  /^(?:edit:|fields:|filter:|draft:|solved:|config$|todo$|view$)/.test(name);

/** Everything that is stored in the browser, and all that is known of each key. docs/formats.md describes them. */
import type { Example } from '../../guide/example.ts';
import type { FieldValues } from '../../guide/recipe.ts';
import { isRecord } from '../../engine/is-record.ts';
import { isAppSettings, type AppSettings } from '../../engine/simpletask/app-settings.ts';
import type { SavedFilter } from '../../engine/simpletask/filter.ts';

export interface Facts {
  /** What the reader calls it. */
  label: string;
  /** Made by the reader, as against where they were or how they like the page. */
  isOwnWork?: boolean;
  /** What it holds is saved as an earlier version before it is replaced. */
  hasVersions?: boolean;
  /** Read and written through todo-store.ts, since the text may be in IndexedDB. */
  holdsTasks?: boolean;
  /** An earlier version of another key. A backup lists it with the versions. */
  isVersion?: boolean;
}

export interface Key<Value> extends Facts {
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

export interface Version {
  /** Milliseconds since 1970. */
  at: number;
  /** Completes "Before …". */
  before: string;
  /** What the key held. For tasks, their text. */
  value: unknown;
}

type Check = (value: unknown) => boolean;

type Traits = Omit<Facts, 'label'>;

const key = <Value>(name: string, check: Check, label: string, traits?: Traits): Key<Value> => ({
  name,
  holds: (value): value is Value => check(value),
  label,
  ...traits,
});
const family = <Value>(
  prefix: string,
  check: Check,
  label: (id: string) => string,
  traits?: Traits,
): Family<Value> =>
  Object.assign((id: string) => key<Value>(prefix + id, check, label(id), traits), { prefix });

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

export const isVersion: Check = (value) =>
  isRecord(value) && typeof value.at === 'number' && isText(value.before) && value.value != null;

const WORK: Traits = { isOwnWork: true, hasVersions: true };
const SETTING: Traits = { hasVersions: true };

export const KEYS = {
  /** The id is the page's path, `#` and the block's id. */
  edit: family<Edit>(
    'edit:',
    withTexts('code'),
    (id) => `An example in ${id.split('#')[0] || 'the home page'}`,
    WORK,
  ),
  fields: family<FieldValues>('fields:', isRecord, (id) => `The form of the recipe “${id}”`, WORK),
  solved: family<true>('solved:', isTrue, (id) => `The exercise “${id}”`, { isOwnWork: true }),
  /** The id is the lesson's path. */
  lessonRead: family<true>('read:', isTrue, (id) => `The lesson ${id}`),
  nextLesson: key<{ page: string; title: string }>(
    'next-lesson',
    (value) => withTexts('title')(value) && startsWith('page', 'learn/')(value),
    'The next lesson',
  ),
  tickedRecipes: key<string[]>('ticked-recipes', listOf(isText), 'The ticked recipes', SETTING),
  filter: family<SavedFilter>('filter:', isRecord, (name) => `The filter “${name}”`, WORK),
  currentFilter: key<string>('current-filter', isText, 'The open filter'),
  config: key<string>('config', isText, 'The Lua config', WORK),
  clock: key<Clock>('clock', isRecord, 'The date and time', SETTING),
  add: key<string[]>('add', listOf(isText), 'The new tasks', SETTING),
  app: key<AppSettings>('app', isAppSettings, 'The app’s settings', SETTING),
  todo: key<StoredText>('todo', isRecord, 'The tasks', { ...WORK, holdsTasks: true }),
  useOwnTodo: key<true>('use-own-todo', isTrue, 'The choice to use your tasks'),
  link: family<{ name: string; fragment: string }>(
    'link:',
    (value) => withTexts('name')(value) && startsWith('fragment', '#v')(value),
    () => 'A draft',
  ),
  /** Views are checked by the builder, which no other page loads. */
  view: key<object>('view', isRecord, 'The filter in the builder', WORK),
  earlierViews: key<object[]>(
    'earlier-views',
    listOf(isRecord),
    'The builder’s earlier filters',
    SETTING,
  ),
  waitingVersion: family<Version & { name: string }>(
    'waiting-version:',
    (value) => isVersion(value) && withTexts('name')(value),
    () => 'An earlier version',
    { isVersion: true },
  ),
  theme: key<'light' | 'dark'>(
    'theme',
    (value) => value === 'light' || value === 'dark',
    'The theme',
  ),
};

const DRAFT = 'draft:';
const IMPORTED = 'imported:';

/** Where a link's changes to a part are stored, apart from the reader's own. */
export const inDraft = <Value>(id: string, part: Key<Value>): Key<Value> => ({
  ...part,
  name: `${DRAFT}${id}:${part.name.split(':')[0]}`,
  label: `${part.label.replace(/ “.*/s, '')} of a draft`,
  isOwnWork: true,
});

/** Where a part is stored as it was imported, for Reset. */
export const asImported = <Value>(part: Key<Value>): Key<Value> => ({
  ...part,
  name: IMPORTED + part.name,
  label: `${part.label}, as imported`,
  isOwnWork: false,
  hasVersions: false,
});

/** For backups and earlier versions, which have only a name. It may be one from a later release. */
export function keyNamed(name: string): Key<unknown> {
  if (name.startsWith(IMPORTED)) return asImported(keyNamed(name.slice(IMPORTED.length)));
  if (name.startsWith(DRAFT)) {
    const [, id, part = ''] = name.split(':');
    return { ...inDraft(id, part === 'filter' ? KEYS.filter('') : keyNamed(part)), name };
  }
  for (const known of Object.values<Key<unknown> | Family<unknown>>(KEYS)) {
    if (!('prefix' in known)) {
      if (known.name === name) return known;
    } else if (name.startsWith(known.prefix)) return known(name.slice(known.prefix.length));
  }
  return key(name, () => true, `The setting “${name}”`, SETTING);
}

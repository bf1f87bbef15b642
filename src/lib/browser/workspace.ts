/**
 * The playground's work. The reader's own is a set of saved filters, a config and a todo.txt. A link
 * opens as a draft beside it, with its changes under keys of its own, so it can overwrite nothing.
 */
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../content/sample.ts';
import { isRecord } from '../is-record.ts';
import type { PreviewInput, SavedFilter } from '../preview.ts';
import { isAppSettings, type AppSettings } from '../simpletask/app-settings.ts';
import { FRESH_FILTER, readSettings } from '../simpletask/filter.ts';
import type { Shared } from './share-link.ts';
import { read, write } from './storage.ts';
import { OWN_TODO, readTodo, writeTodo } from './todo-store.ts';

export interface Clock {
  now?: string;
  timeZone?: string;
}

export interface Draft {
  id: string;
  fragment: string;
  shared: Shared;
}

export interface Parts {
  filter: SavedFilter;
  config: string;
  clock: Clock;
  add: string[];
  app: AppSettings;
}

export interface Workspace extends Parts {
  name: string;
  /** Undefined while it loads. */
  todo: string | undefined;
  whose: 'sample' | 'edited sample' | 'own' | 'link';
  /** Which parts have been changed from how they started. */
  edited: Record<'filter' | 'config' | 'todo', boolean>;
  set<Part extends keyof Parts>(part: Part, value: Parts[Part] | undefined): void;
  /** Null goes back to the sample, or to the link's tasks. */
  setTodo(text: string | null): Promise<void>;
}

export const FIRST_NAME = 'My filter';
const FIRST_FILTER: SavedFilter = {
  ...FRESH_FILTER,
  USE_SCRIPT: true,
  LUASCRIPT: 'function onFilter(t, f, e)\n  return not f.completed\nend\n',
};

const IS_VALID: Record<keyof Parts, (value: unknown) => boolean> = {
  filter: isRecord,
  clock: isRecord,
  config: (value) => typeof value === 'string',
  add: Array.isArray,
  app: isAppSettings,
};

/** The clock stays on the sample's day for as long as the tasks are mostly the sample's. */
function isMostlySample(todo: string): boolean {
  const lines = SAMPLE_TODO.trimEnd().split('\n');
  return (
    todo.length < 4 * SAMPLE_TODO.length &&
    lines.filter((line) => todo.includes(line)).length > lines.length / 2
  );
}

const NO_TASKS: string[] = [];
const DEFAULT_APP: AppSettings = {};
const NO_CLOCK: Clock = {};

function startOf(draft: Draft | undefined): Parts {
  if (!draft)
    return { filter: FIRST_FILTER, config: '', clock: NO_CLOCK, add: NO_TASKS, app: DEFAULT_APP };
  const {
    filter = FRESH_FILTER,
    script,
    config = '',
    now,
    timeZone,
    add = NO_TASKS,
    app = DEFAULT_APP,
  } = draft.shared;
  const settings = readSettings(filter, script);
  return {
    filter: { ...filter, LUASCRIPT: settings.script, USE_SCRIPT: settings.useScript },
    config,
    clock: { now, timeZone },
    add,
    app,
  };
}

export function openWorkspace(ownName: string, draft?: Draft): Workspace {
  const keyOf = (part: string): string =>
    draft ? `draft:${draft.id}:${part}` : part === 'filter' ? `filter:${ownName}` : part;
  const start = startOf(draft);
  const stored = <Part extends keyof Parts>(part: Part): Parts[Part] | undefined => {
    const value = read(keyOf(part));
    return IS_VALID[part](value) ? (value as Parts[Part]) : undefined;
  };
  const current = <Part extends keyof Parts>(part: Part): Parts[Part] =>
    stored(part) ?? start[part];
  const name = draft ? (draft.shared.name ?? 'Shared filter') : ownName;
  const remember = (): void =>
    draft && write(`link:${draft.id}`, { name, fragment: draft.fragment });

  const linkTodo = draft?.shared.todo;
  const todoKey = linkTodo === undefined ? OWN_TODO : keyOf('todo');
  const todo = readTodo(todoKey);
  const whose =
    linkTodo !== undefined
      ? 'link'
      : todo === null
        ? 'sample'
        : todo !== undefined && isMostlySample(todo)
          ? 'edited sample'
          : 'own';

  return {
    name,
    whose,
    filter: current('filter'),
    config: current('config'),
    clock: current('clock'),
    add: current('add'),
    app: current('app'),
    todo: todo === null ? (linkTodo ?? SAMPLE_TODO) : todo,
    edited: {
      filter: stored('filter') !== undefined,
      config: stored('config') !== undefined,
      todo: todo !== null,
    },
    set(part, value) {
      write(keyOf(part), value);
      remember();
    },
    setTodo(text) {
      if (linkTodo !== undefined) remember();
      return writeTodo(todoKey, text);
    },
  };
}

export function clockOf({ clock, whose }: Workspace): Clock {
  return whose === 'own'
    ? clock
    : { now: clock.now ?? SAMPLE_NOW, timeZone: clock.timeZone ?? SAMPLE_ZONE };
}

export function inputOf(workspace: Workspace): PreviewInput | undefined {
  const { todo, filter, config, add, app } = workspace;
  return todo === undefined ? undefined : { todo, filter, config, add, app, ...clockOf(workspace) };
}

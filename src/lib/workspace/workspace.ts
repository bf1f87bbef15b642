/**
 * The playground's work. The reader's own is a set of saved filters, a config and a todo.txt. A link
 * opens as a draft beside it, with its changes under keys of its own, so it can overwrite nothing.
 */
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../content/sample.ts';
import type { PreviewInput, SavedFilter } from '../preview.ts';
import type { AppSettings } from '../simpletask/app-settings.ts';
import { FRESH_FILTER, readSettings } from '../simpletask/filter.ts';
import { inDraft, KEYS, type Clock, type Key } from '../storage/keys.ts';
import type { Shared } from '../storage/share-link.ts';
import { read, write } from '../storage/storage.ts';
import { readTodo, writeTodo } from '../storage/todo-store.ts';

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

export const partKeys = (name: string): { [Part in keyof Parts]: Key<Parts[Part]> } => ({
  filter: KEYS.filter(name),
  config: KEYS.config,
  clock: KEYS.clock,
  add: KEYS.add,
  app: KEYS.app,
});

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
  const keyOf = <Part extends keyof Parts>(part: Part): Key<Parts[Part]> =>
    draft ? inDraft(draft.id, partKeys(ownName)[part]) : partKeys(ownName)[part];
  const start = startOf(draft);
  const stored = <Part extends keyof Parts>(part: Part): Parts[Part] | undefined =>
    read(keyOf(part));
  const current = <Part extends keyof Parts>(part: Part): Parts[Part] =>
    stored(part) ?? start[part];
  const name = draft ? (draft.shared.name ?? 'Shared filter') : ownName;
  const remember = (): void =>
    draft && write(KEYS.link(draft.id), { name, fragment: draft.fragment });

  const linkTodo = draft?.shared.todo;
  const todoKey = draft && linkTodo !== undefined ? inDraft(draft.id, KEYS.todo) : KEYS.todo;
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

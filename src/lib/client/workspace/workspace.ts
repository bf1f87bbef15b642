/**
 * The playground's work. The reader's own is a set of saved filters, a config and a todo.txt. A link
 * opens as a draft beside it, with its changes under keys of its own, so it can overwrite nothing.
 */
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../../content/sample.ts';
import type { PreviewInput, SavedFilter } from '../../preview.ts';
import type { AppSettings } from '../../engine/simpletask/app-settings.ts';
import { FRESH_FILTER, readSettings } from '../../engine/simpletask/filter.ts';
import { keepBeforeTyping, keepVersions } from '../storage/keep-version.ts';
import { asImported, inDraft, KEYS, type Clock, type Key } from '../storage/keys.ts';
import { replaceValues, type Entry } from '../storage/replace-value.ts';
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

export type Editable = 'filter' | 'config' | 'todo';

export interface Workspace extends Parts {
  name: string;
  /** Undefined while it loads, and if it cannot be read. */
  todo: string | undefined;
  whose: 'sample' | 'edited sample' | 'own' | 'link';
  /** Which have been changed since they were imported, or from how they started. */
  edited: Record<Editable, boolean>;
  /** Whether the filter has a first state to go back to. */
  canResetFilter: boolean;
  /** The name that each one's earlier versions are kept under. */
  keyNames: Record<Editable, string>;
  /**
   * `before` completes "Before …" on the version that is stored. Without it, this is typing.
   * False if the version could not be stored, and the reader chose to keep what they have.
   */
  set<Part extends keyof Parts>(
    part: Part,
    value: Parts[Part] | undefined,
    before?: string,
  ): boolean;
  /** For typing. */
  setTodo(text: string): Promise<void>;
  /** Gives the way to undo it. */
  reset(part: Editable): () => void;
  /** Null goes back to the sample, or to the link's tasks. Gives the way to undo it, unless the reader cancelled. */
  importText(part: 'config' | 'todo', text: string | null): Promise<(() => void) | undefined>;
}

export const FIRST_NAME = 'My filter';
export const FIRST_FILTER: SavedFilter = {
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
    void (draft && write(KEYS.link(draft.id), { name, fragment: draft.fragment }));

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

  const importedTodo = readTodo(asImported(todoKey));
  const imported = <Part extends keyof Parts>(part: Part): Parts[Part] | undefined =>
    read(asImported(keyOf(part)));
  const differs = (part: 'filter' | 'config'): boolean =>
    JSON.stringify(current(part)) !== JSON.stringify(imported(part) ?? start[part]);
  const canResetFilter = !!draft || ownName === FIRST_NAME || imported('filter') !== undefined;

  const set: Workspace['set'] = (part, value, before) => {
    const key: Key<unknown> = keyOf(part);
    if (part === 'filter' || part === 'config') {
      const earlier = stored(part) ?? (part === 'filter' ? start.filter : undefined);
      if (!before) keepBeforeTyping(key, earlier);
      else if (!keepVersions([[key, earlier]], before)) return false;
    }
    write(key, value);
    remember();
    return true;
  };
  const setTodo: Workspace['setTodo'] = (text) => {
    keepBeforeTyping(todoKey, readTodo(todoKey));
    if (linkTodo !== undefined) remember();
    return writeTodo(todoKey, text);
  };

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
      filter: canResetFilter && differs('filter'),
      config: differs('config'),
      todo: todo !== null && importedTodo !== undefined && todo !== importedTodo,
    },
    canResetFilter,
    keyNames: { filter: keyOf('filter').name, config: keyOf('config').name, todo: todoKey.name },
    set,
    setTodo,
    reset(part) {
      if (part === 'todo') {
        const done = replaceValues([[todoKey.name, importedTodo ?? undefined]], 'a reset');
        return () => void done.then((undo) => undo?.('undoing a reset'));
      }
      const earlier = stored(part);
      const isReset = set(part, imported(part), 'a reset');
      return () => isReset && set(part, earlier);
    },
    async importText(part, text) {
      const key: Key<unknown> = part === 'todo' ? todoKey : keyOf(part);
      const entries = [key, asImported(key)].map(({ name }): Entry => [name, text ?? undefined]);
      const undo = await replaceValues(entries, text === null ? 'a reset' : 'an import');
      if (!undo) return undefined;
      remember();
      return () => void undo('undoing an import');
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

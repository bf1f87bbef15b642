/** Reads and replaces whatever keys hold, given only their names. What was there becomes a version. */
import { agreesToLose, keepLargeVersions } from './keep-version.ts';
import { keyNamed, type Key, type StoredText } from './keys.ts';
import { readAny, write } from './storage.ts';
import { loadTodo, readTodo, writeTodo } from './todo-store.ts';

export const UNREADABLE = Symbol('unreadable');

export type Entry = [name: string, value: unknown];

const tasksKey = (name: string): Key<StoredText> => keyNamed(name) as Key<StoredText>;

function valueNow(name: string): unknown {
  if (!keyNamed(name).holdsTasks) return readAny(name);
  const text = readTodo(tasksKey(name));
  return text === undefined ? UNREADABLE : (text ?? undefined);
}

/** For tasks, their text wherever it is stored, or `UNREADABLE`. */
export async function valueOf(name: string): Promise<unknown> {
  if (keyNamed(name).holdsTasks) await loadTodo(tasksKey(name));
  return valueNow(name);
}

async function writeValue([name, value]: Entry): Promise<void> {
  const key = keyNamed(name);
  if (key.holdsTasks) await writeTodo(tasksKey(name), typeof value === 'string' ? value : null);
  else write(key, value);
}

/**
 * Replaces all or none. `before` completes "Before …". Gives the way to undo it, or undefined if
 * the reader was asked and said no.
 */
export async function replaceValues(
  entries: Entry[],
  before: string,
): Promise<((before: string) => Promise<unknown>) | undefined> {
  await Promise.all(entries.map(([name]) => valueOf(name)));
  const changes = entries.filter(
    ([name, value]) =>
      valueNow(name) === UNREADABLE || JSON.stringify(valueNow(name)) !== JSON.stringify(value),
  );
  const earlier = changes.map(([name]): Entry => [name, valueNow(name)]);
  const readable = earlier.filter(([, value]) => value !== UNREADABLE);
  const losesTasks = earlier.some(
    ([name, value]) => value === UNREADABLE && keyNamed(name).hasVersions,
  );
  if (losesTasks && !agreesToLose()) return undefined;
  const versions = readable.map(([name, value]): [Key<unknown>, unknown] => [
    keyNamed(name),
    value,
  ]);
  if (!(await keepLargeVersions(versions, before))) return undefined;
  // The reader may have typed while the versions were being stored.
  if (readable.some(([name, value]) => valueNow(name) !== value))
    return replaceValues(entries, before);

  await Promise.all(changes.map(writeValue));
  return (undoing) => replaceValues(readable, undoing);
}

export const replaceValue = async (
  name: string,
  value: unknown,
  before: string,
): Promise<boolean> => !!(await replaceValues([[name, value]], before));

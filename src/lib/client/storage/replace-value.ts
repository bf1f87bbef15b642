/** Reads and replaces whatever a key holds, given only its name, keeping what was there as a version. */
import { keyNamed, KEYS, type Key } from './keys.ts';
import { read, write } from './storage.ts';
import { loadTodo, writeTodo } from './todo-store.ts';
import { keepVersion } from './versions.ts';

const tasksKey = (name: string): typeof KEYS.todo => ({
  ...keyNamed(name),
  holds: KEYS.todo.holds,
});
const anyKey = (name: string): Key<unknown> => ({
  ...keyNamed(name),
  holds: (_): _ is unknown => true,
});

/** For tasks, their text, wherever it is kept. */
export const valueOf = async (name: string): Promise<unknown> =>
  keyNamed(name).holdsTasks ? ((await loadTodo(tasksKey(name))) ?? undefined) : read(anyKey(name));

/** `before` completes "Before …". Gives what was there. */
export async function replaceValue(name: string, value: unknown, before: string): Promise<unknown> {
  const earlier = await valueOf(name);
  if (JSON.stringify(earlier) === JSON.stringify(value)) return earlier;
  if (keyNamed(name).hasVersions) await keepVersion(name, earlier, before);
  if (keyNamed(name).holdsTasks)
    await writeTodo(tasksKey(name), typeof value === 'string' ? value : null);
  else write(anyKey(name), value);
  return earlier;
}

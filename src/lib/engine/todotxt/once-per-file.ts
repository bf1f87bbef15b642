import type { Task } from './task.ts';

/** Of each kind of work. Enough for the filters of a check-up to share their few sort orders. */
const MOST_VARIANTS = 6;

const answers = new WeakMap<readonly Task[], Map<unknown, Map<string, unknown>>>();

/** For what depends on the tasks and on `variant` alone, so that editing a script does not go through them again. */
export function oncePerVariant<Answer>(
  tasks: readonly Task[],
  kind: unknown,
  variant: string,
  work: () => Answer,
): Answer {
  const kinds = answers.get(tasks) ?? new Map<unknown, Map<string, unknown>>();
  const known = kinds.get(kind) ?? new Map<string, unknown>();
  answers.set(tasks, kinds.set(kind, known));
  if (!known.has(variant)) {
    if (known.size >= MOST_VARIANTS) known.clear();
    known.set(variant, work());
  }
  return known.get(variant) as Answer;
}

/** For what depends on the tasks alone. */
export const oncePerFile = <Answer>(
  tasks: readonly Task[],
  work: (tasks: readonly Task[]) => Answer,
): Answer => oncePerVariant(tasks, work, '', () => work(tasks));

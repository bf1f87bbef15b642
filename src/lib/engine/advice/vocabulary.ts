import { distance } from 'fastest-levenshtein';
import type { Task } from '../todotxt/task.ts';

/** The names in use anywhere in the file. */
export type Vocabulary = Record<'lists' | 'tags' | 'e' | 'priorities', Set<string>>;

export function vocabularyOf(tasks: readonly Task[]): Vocabulary {
  const vocabulary: Vocabulary = {
    lists: new Set(),
    tags: new Set(),
    e: new Set(),
    priorities: new Set(),
  };
  for (const { lists, tags, extensions, priority } of tasks) {
    if (priority) vocabulary.priorities.add(priority);
    for (const name of lists) vocabulary.lists.add(name);
    for (const name of tags) vocabulary.tags.add(name);
    for (const [key] of extensions) vocabulary.e.add(key);
  }
  return vocabulary;
}

/** Without case, underscores or spaces. */
export const folded = (name: string): string => name.toLowerCase().replace(/[_\s]/g, '');

/** The candidate that `name` is most likely a slip for. */
export function likelyName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = folded(name).slice(0, 100);
  let best: string | undefined;
  let fewest = typed.length < 4 ? 1 : typed.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === name || candidate.length > 100) continue;
    const slips = distance(typed, folded(candidate));
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

/** A link that is open beside the reader's own work: naming it, keeping it and letting it go. */
import { asImported, inDraft, KEYS, type Key } from '../storage/keys.ts';
import type { Shared } from '../storage/share-link.ts';
import { idsIn, read, write } from '../storage/storage.ts';
import { writeTodo } from '../storage/todo-store.ts';
import { addFilter } from './own-filters.ts';
import { FIRST_NAME, openWorkspace, partKeys, type Draft, type Workspace } from './workspace.ts';

export function toDraft(fragment: string, shared: Shared): Draft {
  // The fragment ends with a checksum of its content.
  return { id: `${fragment.length}-${fragment.slice(-16)}`, fragment, shared };
}

export const isOnlyConfig = ({ shared: { script, filter, config } }: Draft): boolean =>
  !!config && !script && !filter?.LUASCRIPT;

/** The links that have changes of the reader's. */
export const editedLinks = (): { id: string; name: string; fragment: string }[] =>
  idsIn(KEYS.link).flatMap((id) => {
    const link = read(KEYS.link(id));
    return link ? { id, ...link } : [];
  });

export async function discardChanges({ id }: Pick<Draft, 'id'>): Promise<void> {
  await writeTodo(inDraft(id, KEYS.todo), null);
  for (const key of Object.values<Key<unknown>>(partKeys(''))) {
    write(inDraft(id, key), undefined);
    write(asImported(inDraft(id, key)), undefined);
  }
  write(KEYS.link(id), undefined);
}

/** Adds a draft to the reader's own work, replacing nothing. Gives the new filter's name. */
export function keepDraft({ name, filter, config }: Workspace): string {
  const own = openWorkspace(FIRST_NAME);
  if (!own.config.includes(config.trim()))
    own.set(
      'config',
      [own.config.trimEnd(), config].filter(Boolean).join('\n\n'),
      'keeping a draft',
    );
  return addFilter(name, filter);
}

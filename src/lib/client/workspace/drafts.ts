/** A link that is open beside the reader's own work: naming it, keeping it and letting it go. */
import { asImported, inDraft, keyNamed, KEYS } from '../storage/keys.ts';
import type { Shared } from '../storage/share-link.ts';
import { idsIn, read, storedNames, write } from '../storage/storage.ts';
import { writeTodo } from '../storage/todo-store.ts';
import { addFilter } from './own-filters.ts';
import { FIRST_NAME, openWorkspace, type Draft, type Workspace } from './workspace.ts';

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
  const prefix = inDraft(id, keyNamed(''));
  for (const key of storedNames().map(keyNamed))
    if (
      [prefix, asImported(prefix)].some(({ name }) => key.name.startsWith(name)) &&
      !key.holdsTasks
    )
      write(key, undefined);
  write(KEYS.link(id), undefined);
}

/** Adds a draft to the reader's own work, replacing nothing. Gives the new filter's name, unless the reader cancelled. */
export function keepDraft({ name, filter, config }: Workspace): string | undefined {
  const own = openWorkspace(FIRST_NAME);
  // A pasted script starts with a copy of the reader's config, which must not be added twice.
  const joined = config.startsWith(own.config.trimEnd())
    ? config
    : [own.config.trimEnd(), config].join('\n\n');
  const hasConfig =
    own.config.includes(config.trim()) || own.set('config', joined, 'adding a draft');
  return hasConfig ? addFilter(name, filter) : undefined;
}

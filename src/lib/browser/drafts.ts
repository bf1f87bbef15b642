/** A link that is open beside the reader's own work: naming it, keeping it and letting it go. */
import { unusedName, writeFilter } from './own-filters.ts';
import type { Shared } from './share-link.ts';
import { keysUnder, read, write } from './storage.ts';
import { writeTodo } from './todo-store.ts';
import { FIRST_NAME, openWorkspace, type Draft, type Workspace } from './workspace.ts';

export function toDraft(fragment: string, shared: Shared): Draft {
  // The fragment ends with a checksum of its content.
  return { id: `${fragment.length}-${fragment.slice(-16)}`, fragment, shared };
}

/** The links that have changes of the reader's. */
export const editedLinks = (): { id: string; name: string; fragment: string }[] =>
  keysUnder('link:').map((id) => ({
    id,
    ...(read(`link:${id}`) as { name: string; fragment: string }),
  }));

export async function discardChanges({ id }: Pick<Draft, 'id'>): Promise<void> {
  await writeTodo(`draft:${id}:todo`, null);
  for (const part of keysUnder(`draft:${id}:`)) write(`draft:${id}:${part}`, undefined);
  write(`link:${id}`, undefined);
}

/** Adds a draft to the reader's own work, replacing nothing. Gives the new filter's name. */
export function keepDraft({ name, filter, config }: Workspace): string {
  const ownConfig = openWorkspace(FIRST_NAME).config;
  if (!ownConfig.includes(config.trim()))
    write('config', [ownConfig.trimEnd(), config].filter(Boolean).join('\n\n'));
  const kept = unusedName(name);
  writeFilter(kept, filter);
  return kept;
}

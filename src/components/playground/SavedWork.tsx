import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { KEYS } from '../../lib/storage/keys.ts';
import { idsIn, read } from '../../lib/storage/storage.ts';
import { forgetEverything } from '../../lib/storage/todo-store.ts';
import { editedLinks } from '../../lib/workspace/drafts.ts';
import { Button } from '../common/Button.tsx';
import { PlaygroundLink } from '../common/PlaygroundLink.tsx';

/** Every edit can be reached from here, even if its block has since left the guide. */
export function SavedWork({ onForgotten }: { onForgotten(): void }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const edits = idsIn(KEYS.edit).flatMap((key) => {
    const edit = read(KEYS.edit(key));
    return edit ? [{ key, edit, page: key.split('#')[0].replace(/\/$/, '') || 'home' }] : [];
  });
  const links = editedLinks();

  async function forget(): Promise<void> {
    await forgetEverything();
    setAsking(false);
    onForgotten();
  }

  return (
    <>
      <p>Your files, edits and progress are kept in this browser and nowhere else.</p>
      {edits.length + links.length > 0 && (
        <details>
          <summary>Edited examples and links: {edits.length + links.length}</summary>
          <ul class="file-rows">
            {edits.map(({ key, edit, page }) => (
              <li key={key} class="actions">
                <span>
                  {page}
                  <pre>{edit.code.slice(0, 160)}</pre>
                </span>
                <PlaygroundLink example={edit}>Open</PlaygroundLink>
              </li>
            ))}
            {links.map(({ id, name, fragment }) => (
              <li key={id} class="actions">
                <span>{name}</span>
                <a class="button" data-icon="open" href={fragment}>
                  Open
                </a>
              </li>
            ))}
          </ul>
        </details>
      )}
      {isAsking && (
        <p class="notice" role="alert">
          This removes your tasks, filters, config, edits and progress from this browser. It cannot
          be undone.
        </p>
      )}
      <p class="actions">
        <Button onClick={() => setAsking(!isAsking)}>
          {isAsking ? 'Keep my data' : 'Forget my data'}
        </Button>
        {isAsking && (
          <Button isPrimary onClick={forget}>
            Yes, forget it all
          </Button>
        )}
      </p>
    </>
  );
}

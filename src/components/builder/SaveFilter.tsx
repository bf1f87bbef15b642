/** Saving, downloading and linking to a view. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../lib/client/page/copy-and-download.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Built } from '../../lib/builder/build.ts';
import { builderPath } from '../../lib/builder/link.ts';
import { writeSavedFilters } from '../../lib/engine/simpletask/filter-export.ts';
import type { SavedFilter } from '../../lib/engine/simpletask/filter.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { isSaving, write } from '../../lib/client/storage/storage.ts';
import { rebuildFilter, viewSavedAs } from '../../lib/client/workspace/built-filters.ts';
import { addFilter, renameFilter } from '../../lib/client/workspace/own-filters.ts';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';

export interface Naming {
  typed: string;
  /** The saved filter that the view came from, or went to. */
  savedAs?: string;
}

export interface SaveFilterProps {
  built: Built;
  naming: Naming | undefined;
  onNaming(naming: Naming): void;
}

const loadSteps = () => import('../steps/FileSteps.tsx');

/** Few readers open these, so they are no part of the builder's weight. */
function ImportSteps(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const steps = useLoaded(loadSteps, isOpen);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Importing the download</summary>
      {typeof steps === 'object' ? (
        <steps.FileSteps file="saved_filters.txt" />
      ) : (
        <p class="faint">{steps ? NOT_LOADED : 'Loading…'}</p>
      )}
    </details>
  );
}

export function SaveFilter({
  built: { view, filter },
  naming,
  onNaming,
}: SaveFilterProps): JSX.Element {
  const [saved, setSaved] = useState<{ name: string; filter: SavedFilter; isKept: boolean }>();
  const { typed = '', savedAs } = naming ?? {};
  const suggested = view.query.trim().replace(/\s+/g, ' ').slice(0, 40) || 'Open tasks';
  const name = typed.trim() || suggested;
  const known = [savedAs, name].find((one) => one !== undefined && viewSavedAs(one));
  function onSaved(used: string): void {
    write(KEYS.currentFilter, used);
    onNaming({ typed: used, savedAs: used });
    setSaved({ name: used, filter, isKept: isSaving() });
  }
  function update(old: string): void {
    rebuildFilter(old, filter);
    onSaved(typed.trim() ? renameFilter(old, name) : old);
  }
  return (
    <>
      <div class="field">
        <label for="view-name">Name</label>
        <input
          id="view-name"
          placeholder={suggested}
          value={typed}
          onInput={({ currentTarget }) => onNaming({ savedAs, typed: currentTarget.value })}
        />
      </div>
      <p class="actions">
        {known && <Button onClick={() => update(known)}>Update the saved filter</Button>}
        <Button onClick={() => onSaved(addFilter(name, filter))}>
          {known ? 'Save as another' : 'Save among my filters'}
        </Button>
        <Button
          icon="download"
          onClick={() => download('saved_filters.txt', writeSavedFilters([[name, filter]]))}
        >
          Download
        </Button>
        <CopyButton
          label="Copy link"
          text={() => new URL(siteUrl(builderPath(view)), location.href).href}
        />
      </p>
      <div role="status">
        {saved?.filter === filter &&
          (saved.isKept ? (
            <p class="report">
              Saved as “{saved.name}”, in the <a href={siteUrl('playground/')}>playground</a>.
            </p>
          ) : (
            <p class="report error">
              <strong>Not saved.</strong> This browser’s storage is full or blocked. Download it
              instead.
            </p>
          ))}
      </div>
      <ImportSteps />
    </>
  );
}

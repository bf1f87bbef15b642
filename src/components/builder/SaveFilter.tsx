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
import { openSteps } from '../phone/open-steps.ts';
import type { Naming } from './use-editing.ts';

interface Props {
  built: Built;
  naming: Naming | undefined;
  onNaming(naming: Naming): void;
}

export function SaveFilter({
  built: { view, filter, config },
  naming,
  onNaming,
}: Props): JSX.Element {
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
    if (rebuildFilter(old, filter)) onSaved(typed.trim() ? renameFilter(old, name) : old);
  }
  function downloadFile(): void {
    download('saved_filters.txt', writeSavedFilters([[name, filter]]));
    void openSteps({ filters: [[name, filter]], config, isFile: true });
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
          {known ? 'Save as a new filter' : 'Save in my filters'}
        </Button>
        <Button icon="download" onClick={downloadFile}>
          Download
        </Button>
        <CopyButton
          isLink
          label="Copy link"
          text={() => new URL(siteUrl(builderPath(view)), location.href).href}
        />
      </p>
      <div role="status">
        {saved?.filter === filter &&
          (saved.isKept ? (
            <p class="report">
              Saved as “<span translate={false}>{saved.name}</span>”, in the{' '}
              <a href={siteUrl('playground/')}>playground</a>.
            </p>
          ) : (
            <p class="report error">
              <strong>Not saved.</strong> This browser’s storage is full or blocked. Tap Download to
              keep the filter.
            </p>
          ))}
      </div>
    </>
  );
}

/** The ways out of the builder. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../lib/browser/handing-over.ts';
import { siteUrl } from '../../lib/browser/site-url.ts';
import type { Built } from '../../lib/builder/build.ts';
import { builderPath } from '../../lib/builder/link.ts';
import { writeSavedFilters } from '../../lib/simpletask/filter-export.ts';
import type { SavedFilter } from '../../lib/simpletask/filter.ts';
import { KEYS } from '../../lib/storage/keys.ts';
import { isSaving, write } from '../../lib/storage/storage.ts';
import { rebuildFilter, viewSavedAs } from '../../lib/workspace/built-filters.ts';
import { addFilter } from '../../lib/workspace/own-filters.ts';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { LuaText } from '../common/LuaText.tsx';
import { FileSteps } from '../steps/FileSteps.tsx';
import { PasteScriptSteps } from '../steps/PasteSteps.tsx';

interface Props {
  built: Built;
  /** As typed, so it may be empty. */
  name: string;
  onName(name: string): void;
}

function Keeping({ built: { view, filter }, name: typed, onName }: Props): JSX.Element {
  const [saved, setSaved] = useState<{ name: string; filter: SavedFilter; isKept: boolean }>();
  const suggested = view.query.trim().replace(/\s+/g, ' ').slice(0, 40) || 'Open tasks';
  const name = typed.trim() || suggested;
  const isKnown = viewSavedAs(name) !== undefined;
  function onSaved(used: string): void {
    write(KEYS.currentFilter, used);
    onName(used);
    setSaved({ name: used, filter, isKept: isSaving() });
  }
  function update(): void {
    rebuildFilter(name, filter);
    onSaved(name);
  }
  return (
    <>
      <div class="field">
        <label for="view-name">Name</label>
        <input
          id="view-name"
          placeholder={suggested}
          value={typed}
          onInput={({ currentTarget }) => onName(currentTarget.value)}
        />
      </div>
      <p class="actions">
        {isKnown && <Button onClick={update}>Update the saved filter</Button>}
        <Button onClick={() => onSaved(addFilter(name, filter))}>
          {isKnown ? 'Save as another' : 'Save among my filters'}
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
      <details>
        <summary>Importing the download</summary>
        <FileSteps file="saved_filters.txt" />
      </details>
    </>
  );
}

export function Output({ built, ...naming }: Props): JSX.Element {
  return (
    <>
      <h2 id="put-it-in-the-app">Put it in the app</h2>
      <p class="actions">
        <CopyButton isPrimary label="Copy the script" text={built.script} />
      </p>
      <PasteScriptSteps filter={built.filter} />
      <h2>Keep it or share it</h2>
      <Keeping built={built} {...naming} />
      <h2>The script</h2>
      <div class="script-parts" role="group" aria-label="The script">
        <pre>
          <LuaText code={built.comment} />
        </pre>
        {built.parts.map(({ code, title, lesson }, index) => (
          <div key={index}>
            <a href={siteUrl(lesson)}>Learn: {title}</a>
            <pre>
              <LuaText code={code} />
            </pre>
          </div>
        ))}
      </div>
    </>
  );
}

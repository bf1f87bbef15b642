/** The ways out of the builder. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../lib/browser/handing-over.ts';
import { siteUrl } from '../../lib/browser/site-url.ts';
import type { Built } from '../../lib/builder/build.ts';
import { builderPath } from '../../lib/builder/link.ts';
import { writeSavedFilters } from '../../lib/simpletask/filter-export.ts';
import { KEYS } from '../../lib/storage/keys.ts';
import { write } from '../../lib/storage/storage.ts';
import { addFilter } from '../../lib/workspace/own-filters.ts';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { LuaText } from '../common/LuaText.tsx';
import { FileSteps } from '../steps/FileSteps.tsx';
import { PasteScriptSteps } from '../steps/PasteSteps.tsx';

function Keeping({ built: { view, filter } }: { built: Built }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [savedAs, setSavedAs] = useState<string>();
  const suggested = view.query.trim().replace(/\s+/g, ' ').slice(0, 40) || 'Open tasks';
  const name = typed.trim() || suggested;
  function save(): void {
    const unused = addFilter(name, filter);
    write(KEYS.currentFilter, unused);
    setSavedAs(unused);
  }
  return (
    <>
      <div class="field">
        <label for="view-name">Name</label>
        <input
          id="view-name"
          placeholder={suggested}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </div>
      <p class="actions">
        <Button onClick={save}>Save among my filters</Button>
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
        {savedAs && (
          <p class="report">
            Saved as “{savedAs}”, in the <a href={siteUrl('playground/')}>playground</a>.
          </p>
        )}
      </div>
      <details>
        <summary>Importing the download</summary>
        <FileSteps file="saved_filters.txt" />
      </details>
    </>
  );
}

export function Output({ built }: { built: Built }): JSX.Element {
  return (
    <>
      <h2 id="put-it-in-the-app">Put it in the app</h2>
      <p class="actions">
        <CopyButton isPrimary label="Copy the script" text={built.script} />
      </p>
      <PasteScriptSteps filter={built.filter} />
      <h2>Keep it or share it</h2>
      <Keeping built={built} />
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

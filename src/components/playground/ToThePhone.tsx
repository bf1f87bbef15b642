import type { JSX } from 'preact';
import { download } from '../../lib/client/page/copy-and-download.ts';
import { readSettings } from '../../lib/engine/simpletask/filter.ts';
import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import { exportFilters } from '../../lib/client/workspace/export-filters.ts';
import { ownFilters } from '../../lib/client/workspace/own-filters.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { ShareButton } from '../common/ShareButton.tsx';
import { FileSteps } from '../steps/FileSteps.tsx';
import { PasteConfigSteps, PasteScriptSteps } from '../steps/PasteSteps.tsx';

export function ToThePhone({
  workspace: { name, filter, config },
  isDraft,
}: {
  workspace: Workspace;
  isDraft: boolean;
}): JSX.Element {
  const filters: NamedFilters = [
    ...(isDraft ? [] : ownFilters().filter(([other]) => other !== name)),
    [name, filter],
  ];
  const exported = exportFilters(filters);
  const { script, useScript } = readSettings(filter);
  return (
    <>
      <h3>Paste this filter</h3>
      <p class="actions">
        <CopyButton text={script} label="Copy the script" />
        <ShareButton code={script} label="Share the script" />
      </p>
      <PasteScriptSteps filter={filter} />

      <h3>
        {filters.length > 1
          ? `Or import all ${filters.length} filters as a file`
          : 'Or import it as a file'}
      </h3>
      <p class="actions">
        <Button icon="download" onClick={() => download('saved_filters.txt', exported.text)}>
          Download saved_filters.txt
        </Button>
      </p>
      {script.trim() && !useScript && (
        <p class="notice">
          “Use script” is not ticked in “{name}”, so the app would not run its script.
        </p>
      )}
      {exported.mended.map((mended) => (
        <p class="notice" key={mended}>
          The sort order of “{mended}” would crash the app, so the download has the missing keys
          added below it.
        </p>
      ))}
      <FileSteps file="saved_filters.txt" />

      <h3>Paste the Lua config</h3>
      <p class="actions">
        <CopyButton text={config} label="Copy the config" />
        <ShareButton code={config} label="Share the config" />
      </p>
      <PasteConfigSteps />
      <h3>Or import it as a file</h3>
      <p class="actions">
        <Button icon="download" onClick={() => download('config.lua', config)}>
          Download config.lua
        </Button>
      </p>
      <FileSteps file="config.lua" />
    </>
  );
}

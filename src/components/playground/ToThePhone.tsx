import type { JSX } from 'preact';
import { download } from '../../lib/browser/handing-over.ts';
import { ownFilters } from '../../lib/browser/own-filters.ts';
import type { Workspace } from '../../lib/browser/workspace.ts';
import { writeSavedFilters } from '../../lib/simpletask/filter-export.ts';
import { readSettings } from '../../lib/simpletask/filter.ts';
import type { NamedFilters } from '../../lib/simpletask/saved-filters.ts';
import { ConfigSteps, ImportFilterSteps, PasteScriptSteps } from '../common/AppSteps.tsx';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';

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
  const { script, useScript } = readSettings(filter);
  return (
    <>
      <h3>The script alone</h3>
      <p class="actions">
        <CopyButton text={script} label="Copy the script" />
      </p>
      <PasteScriptSteps />

      <h3>
        {filters.length > 1
          ? `All ${filters.length} filters, with their settings`
          : 'The filter, with its settings'}
      </h3>
      <p class="actions">
        <Button
          icon="download"
          onClick={() => download('saved_filters.txt', writeSavedFilters(filters))}
        >
          Download saved_filters.txt
        </Button>
      </p>
      {script.trim() && !useScript && (
        <p class="notice">
          “Use script” is not ticked in “{name}”, so the app would not run its script.
        </p>
      )}
      <ImportFilterSteps />

      <h3>The Lua config</h3>
      <p class="actions">
        <CopyButton text={config} label="Copy the config" />
        <Button icon="download" onClick={() => download('config.lua', config)}>
          Download config.lua
        </Button>
      </p>
      <ConfigSteps />
    </>
  );
}

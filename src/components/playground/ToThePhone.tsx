import type { JSX } from 'preact';
import { download } from '../../lib/client/page/copy-and-download.ts';
import { readSettings } from '../../lib/engine/simpletask/filter.ts';
import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import { exportFilters } from '../../lib/client/workspace/export-filters.ts';
import { ownFilters } from '../../lib/client/workspace/own-filters.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import type { PageResult } from '../../lib/guide/phone/expected.ts';
import { Button } from '../common/Button.tsx';
import { openSteps } from '../phone/open-steps.ts';

interface Props {
  workspace: Workspace;
  isDraft: boolean;
  expected?: PageResult;
}

export function ToThePhone({ workspace, isDraft, expected }: Props): JSX.Element {
  const { name, filter, config } = workspace;
  const filters: NamedFilters = [
    ...(isDraft ? [] : ownFilters().filter(([other]) => other !== name)),
    [name, filter],
  ];
  const exported = exportFilters(filters);
  const { script, useScript } = readSettings(filter);
  const request = { script, filter: { ...filter, USE_SCRIPT: useScript }, config, name, expected };
  const downloadFilters = (): void => {
    download('saved_filters.txt', exported.text);
    void openSteps({ ...request, filters, isFile: true });
  };
  const downloadConfig = (): void => {
    download('config.lua', config);
    void openSteps({ config, isFile: true });
  };
  return (
    <>
      <p>
        For one filter, it is easier to tap Copy on the Script tab. After a download, you see the
        steps to import the file.
        {filters.length > 1 && ` The download has all ${filters.length} of your filters.`}
      </p>
      <p class="actions">
        <Button icon="download" onClick={downloadFilters}>
          Download saved_filters.txt
        </Button>
        {config.trim() && (
          <Button icon="download" onClick={downloadConfig}>
            Download config.lua
          </Button>
        )}
      </p>
      {script.trim() && !useScript && (
        <p class="notice">
          “Use script” is not ticked in “<span translate={false}>{name}</span>”, so the app would
          not run its script.
        </p>
      )}
      {exported.fixed.map((fixed) => (
        <p class="notice" key={fixed}>
          The sort order of “<span translate={false}>{fixed}</span>” would crash the app, because
          some sort keys are missing. The download adds them at the end.
        </p>
      ))}
    </>
  );
}

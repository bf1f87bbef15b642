import type { JSX } from 'preact';
import {
  addFilter,
  importedFilter,
  removeFilter,
  renameFilter,
} from '../../lib/client/workspace/own-filters.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

interface Props {
  workspace: Workspace;
  showOwn(name?: string): void;
  report(report: Report): void;
}

/** Renames, copies and deletes the filter that is open. */
export function FilterName({
  workspace: { name, filter, set },
  showOwn,
  report,
}: Props): JSX.Element {
  const imported = importedFilter(name);
  const saveAs = (wanted: string): void => showOwn(addFilter(wanted, filter, imported));
  function rename(wanted: string): void {
    if (wanted) showOwn(renameFilter(name, wanted, filter));
  }
  function remove(): void {
    if (!removeFilter(name)) return;
    showOwn();
    report({ text: `Deleted “${name}”.`, undo: () => saveAs(name) });
  }
  function copy(): void {
    set('filter', filter);
    saveAs(name);
  }

  return (
    <div class="field">
      <label for="filter-name">Name</label>
      <p class="actions">
        <input
          id="filter-name"
          key={name}
          defaultValue={name}
          onChange={({ currentTarget }) => rename(currentTarget.value.trim())}
        />
        <Button onClick={copy}>Duplicate</Button>
        <Button onClick={remove}>Delete</Button>
      </p>
    </div>
  );
}

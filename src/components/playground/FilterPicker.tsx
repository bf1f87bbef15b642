import type { JSX } from 'preact';
import { filterNames, unusedName, writeFilter } from '../../lib/workspace/own-filters.ts';
import type { Report } from '../../lib/workspace/report.ts';
import type { Workspace } from '../../lib/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

interface Props {
  workspace: Workspace;
  showOwn(name?: string): void;
  report(report: Report): void;
}

export function FilterPicker({ workspace, showOwn }: Omit<Props, 'report'>): JSX.Element | null {
  const names = [...new Set([...filterNames(), workspace.name])];
  return names.length < 2 ? null : (
    <div class="field inline">
      <label for="saved-filter">Saved filter</label>
      <select
        id="saved-filter"
        onChange={({ currentTarget }) => showOwn(names[currentTarget.selectedIndex])}
      >
        {names.map((name) => (
          <option key={name} selected={name === workspace.name}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Renames, copies and deletes the filter that is open. */
export function FilterName({ workspace: { name, filter }, showOwn, report }: Props): JSX.Element {
  function saveAs(wanted: string): void {
    const fresh = unusedName(wanted);
    writeFilter(fresh, filter);
    showOwn(fresh);
  }
  function rename(wanted: string): void {
    if (!wanted || wanted === name) return;
    saveAs(wanted);
    writeFilter(name, undefined);
  }
  function remove(): void {
    writeFilter(name, undefined);
    showOwn();
    report({ text: `Deleted “${name}”.`, undo: () => saveAs(name) });
  }
  function copy(): void {
    writeFilter(name, filter);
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

import type { JSX } from 'preact';
import { worstOf, type Checked } from '../../lib/engine/check-up.ts';
import { editedLinks } from '../../lib/client/workspace/drafts.ts';
import { filterNames } from '../../lib/client/workspace/own-filters.ts';
import type { Draft } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

interface Props {
  name: string;
  draft?: Draft;
  checked: Checked[];
  isCheckingUp: boolean;
  onCheckUp(): void;
  showOwn(name?: string): void;
}

const MARKS = { error: ' ✗ error', warning: ' ⚠ warning', note: '' };

export function FilterPicker({
  name,
  draft,
  checked,
  isCheckingUp,
  onCheckUp,
  showOwn,
}: Props): JSX.Element | null {
  const names = [...new Set([...filterNames(), ...(draft ? [] : [name])])];
  const drafts = editedLinks();
  if (draft && !drafts.some(({ id }) => id === draft.id)) drafts.push({ ...draft, name });
  if (names.length + drafts.length < 2) return null;

  function pick(index: number): void {
    if (index < names.length) showOwn(names[index]);
    else location.hash = drafts[index - names.length].fragment;
  }
  const markOf = (own: string): string => {
    const result = checked.find((one) => one.name === own);
    return MARKS[(result && worstOf(result)) ?? 'note'];
  };
  return (
    <div class="field inline">
      <label for="saved-filter">Saved filter</label>
      <select
        id="saved-filter"
        translate={false}
        onChange={({ currentTarget }) => pick(currentTarget.selectedIndex)}
      >
        {names.map((own) => (
          <option key={own} value={own} selected={!draft && own === name}>
            {own + markOf(own)}
          </option>
        ))}
        {drafts.map((one, index) => (
          <option key={one.id} selected={one.id === draft?.id}>
            {`Draft${drafts.length > 1 ? ` ${index + 1}` : ''}: ${one.name}`}
          </option>
        ))}
      </select>
      {!draft && (
        <Button aria-expanded={isCheckingUp} onClick={onCheckUp}>
          Check-up
        </Button>
      )}
    </div>
  );
}

import type { JSX } from 'preact';
import { VIEW_LIMITS, type Rows, type View } from '../../lib/builder/view.ts';
import { Chip, Chips } from '../common/Choice.tsx';
import { DraftInput } from '../common/DraftInput.tsx';
import { ownKeys, type LookProps } from './form-context.ts';
import { toggled } from './OrderForm.tsx';
import { ROW_LABELS } from './Summaries.tsx';

const SWITCHES = ['daysLeft', 'shortLinks', 'hidePriority', 'hideLists', 'hideTags'] as const;

function Count({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number | undefined;
  onChange(value: number): void;
}): JSX.Element | null {
  return value === undefined ? null : (
    <p class="count-field">
      <span aria-hidden="true">{label}</span>
      <DraftInput
        label={label}
        type="number"
        min={1}
        max={VIEW_LIMITS.count}
        value={String(value)}
        onValue={(typed) => onChange(Number(typed))}
      />
    </p>
  );
}

export function RowChips({ view: { rows = {} }, names, onChange }: LookProps): JSX.Element {
  const set = (changes: Rows): void => onChange({ rows: { ...rows, ...changes } });
  const hidden = Array.isArray(rows.hideExtensions) ? rows.hideExtensions : [];
  return (
    <>
      <Chips label="Rows">
        {SWITCHES.map((name) => (
          <Chip key={name} isOn={!!rows[name]} onClick={() => set({ [name]: !rows[name] })}>
            {ROW_LABELS[name]}
          </Chip>
        ))}
        {[
          ...new Set([...ownKeys(names), ...names.e.filter((key) => key === 'rec'), ...hidden]),
        ].map((key) => (
          <Chip
            key={`${key}:`}
            isOn={hidden.includes(key)}
            onClick={() => set({ hideExtensions: toggled(hidden, key) })}
          >
            Hide <span translate={false}>{key}:</span>
          </Chip>
        ))}
        <Chip
          isOn={rows.hideExtensions === true}
          onClick={() => set({ hideExtensions: rows.hideExtensions === true ? undefined : true })}
        >
          Hide all extensions
        </Chip>
        <Chip isOn={!!rows.cut} onClick={() => set({ cut: rows.cut ? undefined : 30 })}>
          {ROW_LABELS.cut}
        </Chip>
      </Chips>
      <Count label="Characters to show" value={rows.cut} onChange={(cut) => set({ cut })} />
    </>
  );
}

export function LimitChips({ view: { limit = {} }, onChange }: LookProps): JSX.Element {
  const set = (changes: View['limit']): void => onChange({ limit: { ...limit, ...changes } });
  return (
    <>
      <Chips label="Limit">
        <Chip isOn={!!limit.first} onClick={() => set({ first: limit.first ? undefined : 5 })}>
          Only the first tasks
        </Chip>
        {(['tag', 'list'] as const).map((name) => (
          <Chip
            key={name}
            isOn={limit.onePer === name}
            onClick={() => set({ onePer: limit.onePer === name ? undefined : name })}
          >
            One per {name}
          </Chip>
        ))}
      </Chips>
      <Count label="How many tasks" value={limit.first} onChange={(first) => set({ first })} />
    </>
  );
}

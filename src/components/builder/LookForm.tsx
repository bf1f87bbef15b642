/** All of a view but its conditions: headings, order, rows and limit. */
import type { JSX } from 'preact';
import { HEADINGS, VIEW_LIMITS, type Rows, type View } from '../../lib/builder/view.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { APP_SETTINGS } from '../../lib/engine/simpletask/app-settings.ts';
import { Chip, Chips } from '../common/Choice.tsx';
import { DraftInput } from '../common/DraftInput.tsx';
import { Tick } from '../common/Tick.tsx';
import { ownKeys } from './form-context.ts';
import { OrderForm, toggled } from './OrderForm.tsx';

interface Props {
  view: View;
  names: Names;
  onChange(changes: Partial<View>): void;
}

const HEADING_LABELS = {
  none: 'None',
  list: 'By list',
  tag: 'By tag (project)',
  priority: 'By priority',
  due: 'By due date',
  month: 'By month',
  agenda: 'Agenda',
};
const ROW_LABELS = {
  daysLeft: 'Days left',
  shortLinks: 'Short links',
  hidePriority: 'Hide priority',
  hideLists: 'Hide lists',
  hideTags: 'Hide tags',
};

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

function HeadingChips({ view: { groupBy = 'none' }, names, onChange }: Props): JSX.Element {
  const chosen = typeof groupBy === 'object' ? [groupBy.extension] : [];
  return (
    <Chips label="Headings">
      {HEADINGS.map((name) => (
        <Chip key={name} isOn={groupBy === name} onClick={() => onChange({ groupBy: name })}>
          {HEADING_LABELS[name]}
        </Chip>
      ))}
      {[...new Set([...ownKeys(names), ...chosen])].map((extension) => (
        <Chip
          key={`${extension}:`}
          isOn={chosen.includes(extension)}
          onClick={() => onChange({ groupBy: { extension } })}
        >
          By {extension}:
        </Chip>
      ))}
    </Chips>
  );
}

function RowChips({ view: { rows = {} }, names, onChange }: Props): JSX.Element {
  const set = (changes: Rows): void => onChange({ rows: { ...rows, ...changes } });
  const hidden = Array.isArray(rows.hideExtensions) ? rows.hideExtensions : [];
  return (
    <>
      <Chips label="Rows">
        {(Object.keys(ROW_LABELS) as (keyof typeof ROW_LABELS)[]).map((name) => (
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
            Hide {key}:
          </Chip>
        ))}
        <Chip
          isOn={rows.hideExtensions === true}
          onClick={() => set({ hideExtensions: rows.hideExtensions === true ? undefined : true })}
        >
          Hide all key:value
        </Chip>
        <Chip isOn={!!rows.cut} onClick={() => set({ cut: rows.cut ? undefined : 30 })}>
          Cut long text
        </Chip>
      </Chips>
      <Count label="Characters to keep" value={rows.cut} onChange={(cut) => set({ cut })} />
    </>
  );
}

function LimitChips({ view: { limit = {} }, onChange }: Props): JSX.Element {
  const set = (changes: View['limit']): void => onChange({ limit: { ...limit, ...changes } });
  return (
    <>
      <Chips label="Limit">
        <Chip isOn={!!limit.first} onClick={() => set({ first: limit.first ? undefined : 5 })}>
          The first few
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

export function LookForm(props: Props): JSX.Element {
  const { view, names, onChange } = props;
  return (
    <>
      <h2>Headings</h2>
      <HeadingChips {...props} />
      <h2>Order</h2>
      <OrderForm order={view.order ?? []} names={names} onChange={(order) => onChange({ order })} />
      <h2>Rows</h2>
      <RowChips {...props} />
      <h2>Limit</h2>
      <LimitChips {...props} />
      <details>
        <summary>Your week, and the app’s settings</summary>
        <Tick
          isOn={view.weekStart === 'sunday'}
          onChange={(isOn) => onChange({ weekStart: isOn ? 'sunday' : 'monday' })}
        >
          Weeks start on Sunday
        </Tick>
        <p class="faint">
          A script cannot see the app’s settings. If you have turned one of these off there, untick
          it here.
        </p>
        {(['caseSensitiveSort', 'datesOnOwnLine'] as const).map((name) => (
          <Tick
            key={name}
            isOn={view.app?.[name] !== false}
            onChange={(isOn) => onChange({ app: { ...view.app, [name]: isOn } })}
          >
            {APP_SETTINGS[name]}
          </Tick>
        ))}
      </details>
    </>
  );
}

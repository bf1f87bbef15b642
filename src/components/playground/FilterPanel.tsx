import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Names } from '../../lib/guide/outcome.ts';
import type { SavedFilter } from '../../lib/preview.ts';
import {
  isTicked,
  readSettings,
  SWITCHES,
  TICK_TABS,
  type Switch,
  type TickTab,
} from '../../lib/engine/simpletask/filter.ts';
import { withAllKeys, withoutRepeats, writeSorts } from '../../lib/engine/simpletask/sort-order.ts';
import { LITERAL_INPUT } from '../common/literal-input.ts';
import { Tick } from '../common/Tick.tsx';
import { SortEditor } from './SortEditor.tsx';

interface Props {
  filter: SavedFilter;
  names: Names | undefined;
  onChange(changes: SavedFilter): void;
}

const TAB_ORDER: TickTab[] = ['CONTEXTS', 'PROJECTS', 'PRIORITIES'];
const SECTIONS = TAB_ORDER.length + 2;

export function FilterPanel({ filter, names, onChange }: Props): JSX.Element {
  const settings = readSettings(filter);
  // Styling all seventy controls at once is too long a task for a slow phone, so they come a frame apart.
  const [sections, setSections] = useState(1);
  useEffect(() => void (sections < SECTIONS && setSections(sections + 1)), [sections]);
  const inFile = { CONTEXTS: names?.lists, PROJECTS: names?.tags, PRIORITIES: names?.priorities };
  const sorts = withoutRepeats(withAllKeys(settings.sorts));

  return (
    <>
      <div class="field">
        <label for="filter-search">Search</label>
        <input
          id="filter-search"
          type="search"
          {...LITERAL_INPUT}
          value={settings.search}
          onInput={({ currentTarget }) => onChange({ query: currentTarget.value })}
        />
      </div>
      {TAB_ORDER.slice(0, sections).map((tab) => {
        const { names: ticked, inverted } = settings.ticks[tab];
        const setTick = (name: string, isOn: boolean): void =>
          onChange({
            [tab]: (isOn ? [...ticked, name] : ticked.filter((other) => other !== name)).join('\n'),
          });
        return (
          <fieldset>
            <legend>{TICK_TABS[tab]}</legend>
            <div class="choices">
              {[...new Set(['-', ...(inFile[tab] ?? []), ...ticked])].map((name) => (
                <Tick
                  key={name}
                  isOn={ticked.includes(name)}
                  onChange={(isOn) => setTick(name, isOn)}
                >
                  {name === '-' ? '- (none)' : <span translate={false}>{name}</span>}
                </Tick>
              ))}
            </div>
            <Tick isOn={inverted} onChange={(isOn) => onChange({ [`${tab}not`]: isOn })}>
              Invert filter
            </Tick>
          </fieldset>
        );
      })}
      <fieldset hidden={sections < SECTIONS - 1}>
        <legend>Other</legend>
        {(Object.keys(SWITCHES) as Switch[]).map((key) => (
          <Tick isOn={isTicked(settings, key)} onChange={() => onChange({ [key]: !settings[key] })}>
            {SWITCHES[key]}
          </Tick>
        ))}
      </fieldset>
      <fieldset hidden={sections < SECTIONS}>
        <legend>Sort</legend>
        <p class="faint">
          To move a line, drag it or tap its arrows. To reverse the order for a line, tap its name.
        </p>
        <SortEditor
          sorts={sorts}
          onChange={(changed) => onChange({ SORTS: writeSorts(changed) })}
        />
      </fieldset>
    </>
  );
}

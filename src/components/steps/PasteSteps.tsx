/** Getting code into the app by pasting, which works in every build. */
import type { JSX } from 'preact';
import {
  describeSettings,
  readSettings,
  type SavedFilter,
} from '../../lib/engine/simpletask/filter.ts';
import { SORT_LAG } from '../../lib/engine/simpletask/sort-lag.ts';
import { activeSorts, describeDragging } from '../../lib/engine/simpletask/sort-order.ts';
import { Prose } from '../common/Prose.tsx';

/** With `filter`, the steps include its ticks and its sort. */
export function PasteScriptSteps({ filter }: { filter?: SavedFilter }): JSX.Element {
  const settings = readSettings(filter);
  const dragging = describeDragging(settings.sorts);
  const ticks = describeSettings(settings, true);
  const sortsLate = activeSorts(settings.sorts).some(({ key }) => key === 'by_lua');
  return (
    <>
      <ol class="steps">
        <li>Copy the script.</li>
        <li>
          In Simpletask, open <b>Filter</b> and go to the <b>Script</b> tab.
        </li>
        <li>
          Paste it in place of what is there, and tick <b>Use script</b>.
        </li>
        {dragging && (
          <li>
            On the <b>Sort</b> tab, drag to the top: {dragging}.
          </li>
        )}
        {ticks.map((tick) => (
          <li key={tick}>{tick}.</li>
        ))}
        <li>
          {filter && 'Leave the rest as in a new filter. '}Apply the filter. To keep it, choose{' '}
          <b>Save current filter</b>.
        </li>
      </ol>
      {sortsLate && (
        <p class="notice">
          <Prose text={SORT_LAG} />
        </p>
      )}
    </>
  );
}

export const PasteConfigSteps = (): JSX.Element => (
  <ol class="steps">
    <li>Copy the code.</li>
    <li>
      In Simpletask, open the menu and choose <b>Lua config</b>.
    </li>
    <li>
      Paste it below what is there. If a function of the same name is there already, only the lower
      one counts.
    </li>
    <li>Save it with the floating button.</li>
  </ol>
);

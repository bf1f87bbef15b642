import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  daysLater,
  describeMoment,
  deviceZone,
  nextMonday,
  wallClockNow,
} from '../../lib/engine/wall-clock.ts';
import { clockOf, type Workspace } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

/** A link may name any zone and any time. */
function usableMoment(now: string | undefined, timeZone: string): string {
  if (now && !Number.isNaN(Date.parse(now.slice(0, 16)))) return daysLater(now, 0);
  try {
    return wallClockNow(timeZone);
  } catch {
    return wallClockNow('UTC');
  }
}

export function ClockControl({ workspace }: { workspace: Workspace }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  // This renders at every key, and asking for a zone or its time is slow.
  const [ownZone] = useState(deviceZone);
  const { now, timeZone = ownZone } = clockOf(workspace);
  const moment = now || isOpen ? usableMoment(now, timeZone) : '';
  const setNow = (next: string): void =>
    void workspace.set('clock', { ...workspace.clock, now: next });

  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        Date: {now ? describeMoment(moment) : 'now'}, {timeZone}
      </summary>
      {isOpen && (
        <div class="padded stack">
          <div class="field">
            <label for="clock-now">Date and time</label>
            <input
              id="clock-now"
              type="datetime-local"
              max="9999-12-01T00:00"
              value={moment}
              onChange={({ currentTarget }) =>
                currentTarget.value && currentTarget.validity.valid && setNow(currentTarget.value)
              }
            />
          </div>
          <div class="field">
            <label for="clock-zone">Time zone</label>
            <select
              id="clock-zone"
              translate={false}
              value={timeZone}
              onChange={({ currentTarget }) =>
                workspace.set('clock', { ...workspace.clock, timeZone: currentTarget.value })
              }
            >
              {[...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
                .sort()
                .map((zone) => (
                  <option key={zone}>{zone}</option>
                ))}
            </select>
          </div>
          <p class="actions">
            <Button onClick={() => setNow(daysLater(moment, 1))}>Tomorrow</Button>
            <Button onClick={() => setNow(nextMonday(moment))}>Next Monday</Button>
            <Button onClick={() => workspace.set('clock', undefined)}>
              {workspace.whose === 'own' ? 'Back to now' : 'Back to the sample’s date'}
            </Button>
          </p>
        </div>
      )}
    </details>
  );
}

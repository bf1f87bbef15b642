import type { JSX } from 'preact';
import { APP_SETTING_NAMES, APP_SETTINGS } from '../../lib/engine/simpletask/app-settings.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { Tick } from '../common/Tick.tsx';

export function AppPanel({ workspace: { app, set } }: { workspace: Workspace }): JSX.Element {
  return (
    <fieldset>
      <legend>The app’s settings</legend>
      <p class="faint">
        All filters use these settings. Make them the same as on your phone. On this page, the
        setting “Assign a UUID to each task” is always off.
      </p>
      {APP_SETTING_NAMES.map((name) => (
        <Tick
          key={name}
          isOn={app[name] !== false}
          onChange={(isOn) => set('app', { ...app, [name]: isOn })}
        >
          {APP_SETTINGS[name]}
        </Tick>
      ))}
    </fieldset>
  );
}

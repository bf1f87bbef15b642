import type { JSX } from 'preact';
import { APP_SETTING_NAMES, APP_SETTINGS } from '../../lib/engine/simpletask/app-settings.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { Tick } from '../common/Tick.tsx';

export function AppPanel({ workspace: { app, set } }: { workspace: Workspace }): JSX.Element {
  return (
    <fieldset>
      <legend>The app’s settings</legend>
      <p class="faint">
        These apply to every filter. Set them as they are on your phone. This page works as if
        “Assign a UUID to each task” is off.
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

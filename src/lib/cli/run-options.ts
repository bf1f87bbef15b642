/** The options that `preview` and `check` share. */
import {
  APP_SETTING_NAMES,
  APP_SETTINGS,
  type AppSettings,
} from '../engine/simpletask/app-settings.ts';
import { UsageError } from './terminal.ts';

/** Beside the command in bundle/. */
export const WORKER = new URL('./preview-worker.js', import.meta.url);

export const RUN_HELP = `\
  --filters FILE    A saved_filters.txt
  --config FILE     The Lua config
  --now ISO         Such as 2026-03-11T10:30. Default: the current time
  --time-zone NAME  Such as Europe/Amsterdam. Default: the local zone
  --off SETTING     Turns one of the app's settings off. Can be repeated:
                    datestamp, caseSensitiveSort or datesOnOwnLine`;

export const RUN_OPTIONS = {
  filters: { type: 'string' },
  config: { type: 'string' },
  now: { type: 'string' },
  'time-zone': { type: 'string' },
  off: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function appSettings(off: string[] = []): AppSettings {
  const unknown = off.find((name) => !Object.hasOwn(APP_SETTINGS, name));
  if (unknown !== undefined)
    throw new UsageError(
      `there is no setting “${unknown}”. --off takes: ${APP_SETTING_NAMES.join(', ')}`,
    );
  return Object.fromEntries(off.map((name) => [name, false]));
}

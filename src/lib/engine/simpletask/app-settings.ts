/** The settings of the app itself that change what a script gets or what the list shows. */
import { isRecord } from '../is-record.ts';

/** What is left out has the app's default, which is on. */
export interface AppSettings {
  datestamp?: boolean;
  caseSensitiveSort?: boolean;
  datesOnOwnLine?: boolean;
}
export type AppSetting = keyof AppSettings;

/** In the app's words. */
export const APP_SETTINGS: Record<AppSetting, string> = {
  datestamp: 'Datestamp new tasks',
  caseSensitiveSort: 'Sort case-sensitive',
  datesOnOwnLine: 'Show dates on a separate line',
};
export const APP_SETTING_NAMES = Object.keys(APP_SETTINGS) as AppSetting[];

/** With no settings at all, new tasks reach `onAdd` as given. */
export const withDefaults = (app: AppSettings | undefined): Required<AppSettings> => ({
  datestamp: !!app && app.datestamp !== false,
  caseSensitiveSort: app?.caseSensitiveSort !== false,
  datesOnOwnLine: app?.datesOnOwnLine !== false,
});

export const isAppSettings = (value: unknown): value is AppSettings =>
  isRecord(value) &&
  APP_SETTING_NAMES.every((name) => value[name] === undefined || typeof value[name] === 'boolean');

/** The settings that differ from the app's defaults. */
export const describeApp = (app: AppSettings = {}): string[] =>
  APP_SETTING_NAMES.filter((name) => app[name] === false).map(
    (name) => `“${APP_SETTINGS[name]}” off`,
  );

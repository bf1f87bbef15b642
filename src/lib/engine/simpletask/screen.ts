/** From file to screen, in the app's order: the config, new tasks, then a refresh. */
import { floatText } from '../lua/numbers.ts';
import { datestamped } from '../todotxt/datestamp.ts';
import { oncePerVariant } from '../todotxt/once-per-file.ts';
import { readTask, type Task } from '../todotxt/task.ts';
import type { AppSettings } from './app-settings.ts';
import type { Callbacks } from './callbacks.ts';
import type { Settings } from './filter.ts';
import { refresh, type List, type Scene } from './refresh.ts';

/** All that the app has been given. */
export interface Setup extends Pick<Scene, 'outOfView' | 'sorting'> {
  file: readonly Task[];
  add: string[];
  config: string;
  settings: Settings;
  app: Required<AppSettings>;
  /** The refreshes before the one that is drawn. Set only where `warmUpsOf` has found that the list settles. */
  warmUps?: number;
}

/** What a script can put out besides the list. */
export interface Effects {
  added: string[];
  theme?: string;
  textSize?: number;
  printed: string;
  toasts: string[];
  logs: string[];
}

/** `tasks` are the file's, then the new ones. */
export interface Screen extends Scene, List, Effects {}

export function drawScreen(
  { file, add, config, settings, app, outOfView, sorting, warmUps = 0 }: Setup,
  callbacks: Callbacks,
  tick?: () => void,
): Screen {
  const { calendar, now, output } = callbacks.machine;
  const context = {
    today: calendar.dateText(now),
    createIsThreshold: settings.CREATEISTHRESHOLD,
    caseSensitive: app.caseSensitiveSort,
  };

  if (config) callbacks.load('config', config);
  const theme = callbacks.ask('theme')?.text;
  const size = callbacks.ask('tasklistTextSize');
  const added = add.map((typed, index) => {
    const asTyped = readTask(typed, file.length + index + 1);
    const task = app.datestamp && !asTyped.blank ? datestamped(asTyped, context.today) : asTyped;
    const saved = callbacks.ask('onAdd', task)?.text;
    return saved === undefined ? task : readTask(saved, task.line);
  });
  callbacks.machine.markShared();

  const variant = JSON.stringify(added.map(({ source }) => source));
  const tasks =
    added.length > 0 ? oncePerVariant(file, drawScreen, variant, () => [...file, ...added]) : file;
  const scene = { tasks, settings, app, context, outOfView };
  for (let done = 0; done < warmUps; done++) {
    callbacks.forgettable(() => refresh(scene, callbacks))();
    for (const name of ['onFilter', 'onGroup', 'onDisplay'] as const)
      callbacks.logs[name]?.answers.fill(undefined);
  }
  return {
    ...scene,
    ...refresh({ ...scene, sorting }, callbacks, tick),
    added: added.map(({ source }) => source),
    ...(theme !== undefined && { theme }),
    ...(size && { textSize: Number(floatText(size.number ?? 0)) }),
    printed: output.printed.join(''),
    toasts: [...output.toasts],
    logs: [...output.logs],
  };
}

/** Runs the same script again with one thing changed, in a state of its own, to see what depends on it. */
import type { Variation } from '../lua/watcher.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';
import { drawScreen, type Screen, type Setup } from '../simpletask/screen.ts';
import { startSession, withinLimits, type SessionOptions } from '../simpletask/session.ts';
import { oncePerFile } from '../todotxt/once-per-file.ts';
import type { Task } from '../todotxt/task.ts';

export interface Rerun {
  screen: Screen;
  callbacks: Callbacks;
}

/** What changes if the phone does one thing otherwise. `unknown`: nothing in the part that was tried. */
export type Dependence = 'list' | 'output' | 'nothing' | 'unknown';

const MOST_TASKS = 300;

/** Some tasks of as many shapes as possible, so that a rerun does not grow with the file. */
export const sampleOf = (tasks: readonly Task[]): readonly Task[] => oncePerFile(tasks, pickSample);

/** The sample and the start of the file, where tasks that refer to each other are likely to be together. */
export const excerptOf = (tasks: readonly Task[]): readonly Task[] =>
  tasks.length <= MOST_TASKS
    ? tasks
    : [...new Set([...tasks.slice(0, MOST_TASKS), ...sampleOf(tasks)])];

function pickSample(tasks: readonly Task[]): readonly Task[] {
  if (tasks.length <= MOST_TASKS) return tasks;
  const step = Math.ceil(tasks.length / (8 * MOST_TASKS));
  const byShape = new Map<string, Task>();
  for (let index = 0; index < tasks.length && byShape.size < MOST_TASKS; index += step) {
    const task = tasks[index];
    const { lists, tags, priority, completed, isAscii, extensions } = task;
    byShape.set(
      [lists, tags, priority, completed, isAscii, extensions.map(([key]) => key)].join(' '),
      task,
    );
  }
  return [...byShape.values()];
}

export const listOf = ({ rows, added, theme, textSize }: Screen): string =>
  JSON.stringify([rows, added, theme, textSize]);
const outputOf = ({ printed, toasts, logs }: Screen): string =>
  JSON.stringify([printed, toasts, logs]);

export class Reruns {
  private readonly setup: Setup;
  private readonly options: SessionOptions;

  constructor(setup: Setup, options: SessionOptions) {
    this.setup = setup;
    this.options = options;
  }

  /** Undefined if a limit ends it. */
  run(changes: Partial<Setup> = {}, variation?: Variation): Rerun | undefined {
    return withinLimits(() => {
      const callbacks = startSession({ ...this.options, variation });
      return { callbacks, screen: drawScreen({ ...this.setup, ...changes }, callbacks) };
    });
  }

  /** Whether the list for an excerpt of the file changes with the way of sorting. */
  dependsOnSorting(sorting: Setup['sorting']): boolean {
    const file = excerptOf(this.setup.file);
    const warmUps = sorting === 'first-pick' ? 0 : this.setup.warmUps;
    const [plain, varied] = [this.run({ file }), this.run({ file, sorting, warmUps })];
    return !!plain && !!varied && listOf(plain.screen) !== listOf(varied.screen);
  }

  /** `lines` are of tasks that met the difference. */
  dependenceOn(difference: Variation['difference'], lines: number[] = []): Dependence {
    const all = this.setup.file;
    const met = lines.slice(0, MOST_TASKS).flatMap((line) => all[line - 1] ?? []);
    const file = [...new Set([...sampleOf(all), ...met])];
    const plain = this.run({ file })?.screen;
    const varied = ([1, 2] as const).map(
      (turn) => this.run({ file }, { difference, turn })?.screen,
    );
    const changes = (view: typeof listOf): boolean =>
      !!plain && varied.some((screen) => screen && view(screen) !== view(plain));
    if (changes(listOf)) return 'list';
    if (changes(outputOf)) return 'output';
    return plain && varied.every(Boolean) && file.length === all.length ? 'nothing' : 'unknown';
  }
}

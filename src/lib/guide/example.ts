/** A piece of Lua on a page, with all that it runs on. Blocks, recipes and exercises share this. */
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../content/sample.ts';
import type { AppSettings, PreviewInput, SavedFilter } from '../preview.ts';

export interface Example {
  code: string;
  /** Where the code goes in the app. */
  target: 'script' | 'config';
  /** A Lua config that a script relies on. */
  config?: string;
  filter?: SavedFilter;
  /** A few lines of its own, in place of the sample. */
  tasks?: string;
  add?: string[];
  /** What is left out has the app's default. */
  app?: AppSettings;
  now?: string;
  timeZone?: string;
}

/** With `ownTodo`, the input also takes the reader's clock and zone. */
export function exampleInput(example: Example, ownTodo?: string): PreviewInput {
  const { code, target, config, filter, add, app = {} } = example;
  const data =
    ownTodo === undefined
      ? {
          todo: example.tasks ?? SAMPLE_TODO,
          now: example.now ?? SAMPLE_NOW,
          timeZone: example.timeZone ?? SAMPLE_ZONE,
        }
      : { todo: ownTodo };
  return {
    ...data,
    filter,
    add,
    app,
    ...(target === 'script' ? { script: code, config } : { config: code }),
  };
}

/** The same for a script from the builder. */
export const builtInput = (
  {
    script,
    config,
    filter,
    view,
  }: { script: string; config?: string; filter: SavedFilter; view: { app?: AppSettings } },
  ownTodo?: string,
): PreviewInput =>
  exampleInput({ code: script, target: 'script', config, filter, app: view.app }, ownTodo);

import type { Code } from '../code/code.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';
import type { Screen, Setup } from '../simpletask/screen.ts';
import type { SessionOptions } from '../simpletask/session.ts';

/** A run that has ended. Explanations read it, and run the script again in a state of their own. */
export interface FinishedRun {
  setup: Setup;
  options: SessionOptions;
  screen: Screen;
  callbacks: Callbacks;
  code: Code;
}

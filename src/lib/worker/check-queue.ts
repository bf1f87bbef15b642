/** Runs the saved filters of a check-up, one after another. */
import type { Checked } from '../check-up.ts';
import type { PreviewInput } from '../preview.ts';
import { failureProblem } from '../problem.ts';
import { Engine, engine, startWorker } from './engine.ts';

export type Summary = Omit<Checked, 'name'>;

/** So that a runaway filter never holds up the script being typed. */
const background = new Engine(startWorker);

interface Options {
  signal: AbortSignal;
  /** The reader is waiting, so it uses the page's own engine, which is warm and has read the file. */
  isUrgent: boolean;
  onSummary(index: number, summary: Summary): void;
}

/** Ends once every input has its summary, and never if it is aborted first. */
export async function summariseAll(
  inputs: PreviewInput[],
  { signal, isUrgent, onSummary }: Options,
): Promise<void> {
  await Promise.all(
    inputs.map((input, index) =>
      (isUrgent ? engine : background)
        .ask({ kind: 'summary', input }, { signal, canWait: true })
        .catch(({ message }: Error) => ({ shown: 0, problems: [failureProblem(message)] }))
        .then((summary) => onSummary(index, summary)),
    ),
  );
}

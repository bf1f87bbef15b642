/** Runs the saved filters of a check-up, one after another. */
import type { Summary } from '../../engine/check-up.ts';
import type { PreviewInput, SavedFilter } from '../../preview.ts';
import { failureProblem } from '../../engine/problem.ts';
import { Engine, engine, startWorker } from './engine.ts';

/** So that a runaway filter never holds up the script being typed. */
const background = new Engine(startWorker);

const MOST_IN_A_TURN = 20;

interface Options {
  signal: AbortSignal;
  /** The reader is waiting, so it uses the page's own engine, which is warm and has read the file. */
  isUrgent: boolean;
  /** `first` is the place in `filters` of the first of these. */
  onSummaries(first: number, summaries: Summary[]): void;
}

/** Ends once every filter has its summary, and never if it is aborted first. */
export async function summariseAll(
  input: PreviewInput,
  filters: SavedFilter[],
  { signal, isUrgent, onSummaries }: Options,
): Promise<void> {
  let most = MOST_IN_A_TURN;
  for (let done = 0; done < filters.length;) {
    const some = filters.slice(done, done + most);
    const summaries = await (isUrgent ? engine : background)
      .ask({ kind: 'summaries', input, filters: some }, { signal, canWait: true })
      .catch(({ message }: Error): Summary[] => {
        // Only by going on one at a time can the blame fall on the right filter.
        most = 1;
        return some.length > 1 ? [] : [{ shown: 0, problems: [failureProblem(message)] }];
      });
    onSummaries(done, summaries);
    done += summaries.length;
  }
}

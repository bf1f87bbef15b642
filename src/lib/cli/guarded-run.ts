import { Worker } from 'node:worker_threads';
import { silenceError, silenceLimit } from '../engine/limits.ts';
import type { PreviewInput, PreviewResult } from '../preview.ts';

/**
 * The engine stops runaway scripts by itself. Running it in a worker lets the command also end
 * whatever gets past that. Rejects with an error whose message is for the user.
 */
export async function guardedRun(workerFile: URL, input: PreviewInput): Promise<PreviewResult> {
  const limit = silenceLimit(input.todo.length);
  const worker = new Worker(workerFile, { workerData: input });
  let watchdog: NodeJS.Timeout;
  return new Promise<PreviewResult>((resolve, reject) => {
    watchdog = setTimeout(() => reject(silenceError(limit)), limit);
    worker.on('message', ({ result }: { result?: PreviewResult }) =>
      result ? resolve(result) : watchdog.refresh(),
    );
    worker.on('error', (failure: Error) =>
      reject(new Error(`The run was stopped: ${failure.message}`)),
    );
  }).finally(() => {
    clearTimeout(watchdog);
    void worker.terminate();
  });
}

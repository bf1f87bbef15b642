import { parentPort, workerData } from 'node:worker_threads';
import { run, type PreviewInput } from '../engine/run.ts';

const { result } = run(workerData as PreviewInput, {
  onProgress: (progress) => parentPort?.postMessage({ progress }),
});
parentPort?.postMessage({ result });

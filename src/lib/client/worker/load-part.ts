/** Called only from the code that src/lib/build/engine-parts.ts writes. */
import type { FromWorker } from './questions.ts';

declare const engineFiles: Record<string, object | undefined>;
declare function importScripts(file: string): void;

export function loadPart(file: string): object {
  try {
    if (!engineFiles[file]) importScripts(file);
  } catch (failure) {
    // Said here, since a result without the part must not reach the page even if the error is caught.
    postMessage({ isPartMissing: true } satisfies FromWorker);
    throw failure;
  }
  return engineFiles[file]!;
}

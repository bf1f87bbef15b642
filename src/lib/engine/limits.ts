/** What one run of `preview` may use. The reference page and the messages read these figures. */
export const LIMITS = {
  lines: 500_000,
  todoCharacters: 50_000_000,
  codeCharacters: 500_000,
  /**
   * One callback call, or the top level of the script or config. Work is counted, not timed, so that
   * a slow device gives the same result. A step is about one Lua instruction.
   */
  callSteps: 12_000_000,
  /** Added to `callSteps` for each task, to give the steps for all calls together. */
  stepsPerTask: 5_000,
  /** The clock is only a backstop, for a device on which the steps take far too long. */
  slowestStepsPerSecond: 600_000,
  callDepth: 10_000,
  stringBytes: 32_000_000,
  patternBytes: 100_000,
  returnedValues: 200_000,
  heapBytes: 256_000_000,
  /** Printed, toasted, logged and returned text together. */
  outputCharacters: 4_000_000,
  outputPerTask: 200,
  outputPerTodoCharacter: 4,
} as const;

export type LimitName = 'time' | 'clock' | 'depth' | 'memory' | 'output' | 'size';

export class LimitExceeded extends Error {
  readonly limit: LimitName;

  constructor(limit: LimitName, message: string) {
    super(message);
    this.limit = limit;
  }
}

export const thousands = (count: number): string => count.toLocaleString('en');
export const megabytes = (bytes: number): string => `${thousands(Math.round(bytes / 1e6))} MB`;

/**
 * Milliseconds without a sign of life after which the page and the command line end the worker.
 * It is later than the engine's own backstop for one call.
 */
export const silenceLimit = (todoCharacters: number): number =>
  (1000 * LIMITS.callSteps) / LIMITS.slowestStepsPerSecond + 5000 + todoCharacters / 1000;

export const tooSlow = (milliseconds: number): string =>
  `this device did not finish it in ${Math.round(milliseconds / 1000)} seconds`;

export const silenceError = (milliseconds: number): Error =>
  new Error(`The run was stopped: ${tooSlow(milliseconds)}.`);

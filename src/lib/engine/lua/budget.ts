/** Holds a run to the limits. Once stopped it stays stopped, so `pcall` cannot carry on. */
import { LimitExceeded, LIMITS, megabytes, thousands, tooSlow, type LimitName } from '../limits.ts';
import { stringCost } from './costs.ts';
import type { Site } from './syntax.ts';

export interface Allowance {
  steps: number;
  outputCharacters: number;
}

/** What the budget asks of the state that it guards. */
export interface Gauges {
  liveBytes(): number;
  isDeeperThan(calls: number): boolean;
  site(): Site | undefined;
}

const STEPS_BETWEEN_CHECKS = 2000;
const BYTES_BETWEEN_CENSUSES = 64_000_000;

export class Budget {
  stopped: Error | undefined;
  stoppedAt: Site | undefined;
  private fuel = STEPS_BETWEEN_CHECKS;
  private allocated = 0;
  private output = 0;
  /** The steps up to the last check. */
  private spent = 0;
  private spentBeforeCall = 0;
  private readonly started = performance.now();
  private readonly gauges: Gauges;
  private readonly allowance: Allowance;

  constructor(gauges: Gauges, allowance: Allowance) {
    this.gauges = gauges;
    this.allowance = allowance;
  }

  beginCall(): void {
    this.spentBeforeCall = this.spent + STEPS_BETWEEN_CHECKS - this.fuel;
  }

  work(steps: number): void {
    if ((this.fuel -= steps) <= 0) this.check();
  }

  /** Taking memory is work too. */
  allocate(bytes: number, steps = bytes >> 4): void {
    this.work(steps);
    if ((this.allocated += bytes) < BYTES_BETWEEN_CENSUSES) return;
    this.allocated = 0;
    if (this.gauges.liveBytes() > LIMITS.heapBytes) {
      this.stop(
        'memory',
        `its tables and text passed the memory limit of ${megabytes(LIMITS.heapBytes)}`,
      );
    }
  }

  /** Call before the string exists. */
  makeString(length: number): void {
    this.fitString(length);
    this.allocate(stringCost(length), 6 + (length >> 4));
  }

  fitString(length: number): void {
    if (length > LIMITS.stringBytes) {
      this.stop('memory', `one string passed the memory limit of ${megabytes(LIMITS.stringBytes)}`);
    }
  }

  fitValues(count: number): void {
    if (count > LIMITS.returnedValues) {
      this.stop(
        'memory',
        `one call passed the memory limit of ${thousands(LIMITS.returnedValues)} values`,
      );
    }
    this.work(count);
  }

  emit(characters: number): void {
    const limit = this.allowance.outputCharacters;
    if ((this.output += characters) > limit) {
      this.stop('output', `it passed the output limit of ${thousands(limit)} characters`);
    }
    this.work(characters >> 4);
  }

  tooDeep(): never {
    return this.stop(
      'depth',
      `functions kept calling each other, past the recursion limit (a depth of ${thousands(LIMITS.callDepth)} calls, fewer through library functions)`,
    );
  }

  stop(limit: LimitName, reason: string): never {
    return this.abort(new LimitExceeded(limit, reason));
  }

  abort(error: Error): never {
    this.stoppedAt ??= this.gauges.site();
    this.stopped ??= error;
    this.fuel = 0;
    throw this.stopped;
  }

  private check(): void {
    if (this.stopped) throw this.stopped;
    this.spent += STEPS_BETWEEN_CHECKS - this.fuel;
    this.fuel = STEPS_BETWEEN_CHECKS;
    if (this.gauges.isDeeperThan(LIMITS.callDepth)) this.tooDeep();

    const { steps } = this.allowance;
    if (this.spent - this.spentBeforeCall > LIMITS.callSteps) this.outOfSteps(LIMITS.callSteps);
    if (this.spent > steps) this.outOfSteps(steps);
    const backstop = (1000 * Math.max(steps, LIMITS.callSteps)) / LIMITS.slowestStepsPerSecond;
    if (performance.now() - this.started > backstop) this.stop('clock', tooSlow(backstop));
  }

  private outOfSteps(steps: number): never {
    return this.stop('time', `it was still running at the time limit of ${thousands(steps)} steps`);
  }
}

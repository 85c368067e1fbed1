import type { Run } from './run.ts';

const TARGET_SLICE_MS = 2;
const LONGEST_SLICE = 4096;

/** Checks in with a run about every 2 ms, without reading the clock at every step. */
export class Pacer {
  private readonly run: Run;
  private slice = 1;
  private remaining = 1;
  private sliceStarted = performance.now();

  constructor(run: Run) {
    this.run = run;
  }

  /** Counts one step. True when it is time to update the run's counts and call `proceed`. */
  due(): boolean {
    return --this.remaining <= 0;
  }

  proceed(): boolean {
    const now = performance.now();
    const fitting = Math.floor((this.slice * TARGET_SLICE_MS) / (now - this.sliceStarted + 1e-6));
    this.remaining = this.slice = Math.max(1, Math.min(fitting, 2 * this.slice, LONGEST_SLICE));
    this.sliceStarted = now;
    return this.run.proceed();
  }
}

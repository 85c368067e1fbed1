import type { Outcome } from '../solver/run.ts';

export const MOST_SETTINGS = 12;

export interface Measurement {
  /** Its time is the median. With several seeds, so are its counts. */
  outcome: Outcome;
  fastestMs: number;
  slowestMs: number;
  repeats: number;
  seeds: number;
  /** The seed that gave `outcome`. */
  seed: number;
}

/** Whether a run answered the whole question. Only such a run can win. */
export function isFinished({
  interrupted,
  status,
  objective,
  complete,
}: Omit<Outcome, 'solution'>): boolean {
  return !interrupted && status !== 'unknown' && (objective === undefined || complete);
}

import { count, duration } from '../base/words.ts';
import type { Counts, Outcome } from '../solver/run.ts';

const UNITS: Record<keyof Counts, string> = {
  nodes: 'node',
  failures: 'failure',
  learned: 'learned clause',
  checks: 'check',
  moves: 'move',
};

export const COUNT_NAMES = Object.keys(UNITS) as (keyof Counts)[];

/** "767 nodes, 292 failures, 1.2 ms". */
export function statisticsOf(outcome: Counts & Pick<Outcome, 'ms'>): string {
  const counts = COUNT_NAMES.flatMap((name) => {
    const amount = outcome[name];
    return amount === undefined ? [] : count(amount, UNITS[name]);
  });
  return [...counts, duration(outcome.ms)].join(', ');
}

import type { Domains } from '../domains/domains.ts';
import { offsetAt, range, type AllDifferent } from '../model.ts';

/**
 * Numbers what the variables of an `alldifferent` compete for, from zero: the value `v` of
 * `scope[i]` takes the slot `v + shifts[i]`.
 */
export interface Slots {
  readonly scope: Int32Array;
  readonly shifts: Int32Array;
  readonly count: number;
}

/** Call before any domain has changed. Gaps that no domain spans are closed up. */
export function slotsOf(constraint: AllDifferent, domains: Domains): Slots {
  const { scope } = constraint;
  const low = (position: number): number =>
    domains.min(scope[position]) + offsetAt(constraint, position);
  const shifts = new Int32Array(scope.length);
  let count = 0;
  let shift = Infinity;
  for (const position of range(0, scope.length - 1).sort((a, b) => low(a) - low(b))) {
    shift = Math.min(shift, count - low(position));
    shifts[position] = shift + offsetAt(constraint, position);
    count = Math.max(count, domains.max(scope[position]) + shifts[position] + 1);
  }
  return { scope: Int32Array.from(scope), shifts, count };
}

import { spend } from '../base/watch.ts';
import { offsetAt, range, type AllDifferent, type Variable } from './model.ts';

/**
 * Numbers what the variables of an `alldifferent` compete for, from zero: the value `v` of
 * `scope[i]` takes the slot `v + shifts[i]`.
 */
export interface Slots {
  readonly scope: Int32Array;
  readonly shifts: Int32Array;
  readonly count: number;
}

export function slotsOf(constraint: AllDifferent, variables: readonly Variable[]): Slots {
  const scope = new Int32Array(constraint.scope);
  const shifts = new Int32Array(scope.length);
  const low = (position: number): number =>
    variables[scope[position]].min + offsetAt(constraint, position);
  const high = (position: number): number =>
    variables[scope[position]].max + offsetAt(constraint, position);

  let lowest = Infinity;
  let highest = -Infinity;
  for (let position = 0; position < scope.length; position++) {
    spend(1);
    lowest = Math.min(lowest, low(position));
    highest = Math.max(highest, high(position));
  }
  if (highest - lowest < 32 + 2 * scope.length) {
    for (let position = 0; position < scope.length; position++)
      shifts[position] = offsetAt(constraint, position) - lowest;
    return { scope, shifts, count: Math.max(0, highest - lowest + 1) };
  }

  // The domains may lie far apart, so gaps that none of them spans are closed up.
  let count = 0;
  let shift = Infinity;
  for (const position of range(0, scope.length - 1).sort((a, b) => low(a) - low(b))) {
    shift = Math.min(shift, count - low(position));
    shifts[position] = shift + offsetAt(constraint, position);
    count = Math.max(count, high(position) + shift + 1);
  }
  return { scope, shifts, count };
}

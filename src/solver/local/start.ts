import { spend } from '../../base/watch.ts';
import { sizeOf, valueAt, type Model, type Variable } from '../model.ts';
import type { Random } from '../random.ts';
import type { Conflicts } from './conflicts.ts';

/** How many values a greedy start looks at for one variable. */
const SAMPLES = 200;

/** Givens first, so that the others can avoid them. */
function fillingOrder(variables: readonly Variable[]): Int32Array {
  const order = new Int32Array(variables.length);
  let filled = 0;
  for (const givens of [true, false]) {
    spend(variables.length);
    for (let index = 0; index < variables.length; index++)
      if ((sizeOf(variables[index]) === 1) === givens) order[filled++] = index;
  }
  return order;
}

export function startAtRandom(conflicts: Conflicts, random: Random): void {
  const { variables } = conflicts;
  conflicts.fill(fillingOrder(variables), (variable) =>
    valueAt(variables[variable], random.below(sizeOf(variables[variable]))),
  );
}

/**
 * Each variable takes the least clashing of some random values. Where one `alldifferent` covers
 * every variable, they are drawn from its unused values (Sosič and Gu, 1991), which leaves a million
 * queens only a few dozen conflicts.
 */
export function startGreedily(conflicts: Conflicts, { constraints }: Model, random: Random): void {
  const { variables } = conflicts;
  const isPermutation =
    constraints.some(
      (constraint) =>
        constraint.type === 'alldifferent' &&
        !constraint.offsets &&
        constraint.scope.length === variables.length,
    ) && variables.every(({ min, max }) => min >= 1 && max <= variables.length);
  const unused = new Int32Array(isPermutation ? variables.length : 0).map((_, index) => index + 1);
  spend(variables.length);
  let unusedCount = unused.length;

  conflicts.fill(fillingOrder(variables), (index) => {
    const variable = variables[index];
    const size = sizeOf(variable);
    const fromUnused = unusedCount > 0 && size === unused.length;
    const candidates = fromUnused ? unusedCount : size;
    let best = 0;
    let fewest = Infinity;
    for (let sample = Math.min(SAMPLES, 3 * candidates); sample > 0 && fewest > 0; sample--) {
      const rank = random.below(candidates);
      const clashes = conflicts.clashes(index, fromUnused ? unused[rank] : valueAt(variable, rank));
      if (clashes >= fewest) continue;
      best = rank;
      fewest = clashes;
    }
    if (!fromUnused) return valueAt(variable, best);
    const value = unused[best];
    unused[best] = unused[--unusedCount];
    return value;
  });
}

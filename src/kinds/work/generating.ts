import type { Model } from '../../solver/model.ts';
import type { Random } from '../../solver/random.ts';
import { completeSettings } from '../../solver/settings.ts';
import { solveModel } from '../../solver/solve.ts';

export function randomSolution(model: Model, random: Random): number[] | null {
  const settings = completeSettings(
    { propagation: 'global', value: 'random', seed: random.below(2 ** 31) },
    1,
  );
  return solveModel(model, settings).solution;
}

export function hasOneSolution(model: Model): boolean {
  return solveModel(model, completeSettings({ propagation: 'global' }, 2)).solutions === 1;
}

/** Drops givens, in random order, for as long as `isUnique` holds and more than `fewest` remain. */
export function thinned<Given>(
  givens: Given[],
  random: Random,
  isUnique: (kept: Given[]) => boolean,
  fewest = 0,
): Given[] {
  let kept = givens;
  for (const given of random.shuffled(givens)) {
    const fewer = kept.filter((other) => other !== given);
    if (kept.length > fewest && isUnique(fewer)) kept = fewer;
  }
  return kept;
}

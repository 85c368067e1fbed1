import { InputError } from '../../../base/input-error.ts';
import { Random } from '../../../solver/random.ts';
import type { Recipe } from '../../levels.ts';
import { hasOneSolution, randomSolution, thinned } from '../../work/generating.ts';
import { blankQueens, type Queens, type Square } from '../puzzle.ts';
import { queensModel } from './model.ts';

/** A board with a few queens placed, which can be completed in exactly one way. */
export function generateQueens({ size, seed }: Recipe): Queens {
  if (size < 4 || size > 24) throw new InputError('A completion puzzle has 4 to 24 queens.');
  const random = new Random(seed);
  const blank = blankQueens(size);
  const all = randomSolution(queensModel(blank), random)!.map((row, index): Square => [
    index + 1,
    row,
  ]);
  return {
    ...blank,
    queens: thinned(all, random, (queens) => hasOneSolution(queensModel({ ...blank, queens }))),
  };
}

import { InputError } from '../../../base/input-error.ts';
import { range } from '../../../solver/model.ts';
import { Random } from '../../../solver/random.ts';
import { Run } from '../../../solver/run.ts';
import { completeSettings } from '../../../solver/settings.ts';
import type { Recipe } from '../../levels.ts';
import { randomSolution, thinned } from '../../work/generating.ts';
import { blankSudoku, sudokuOf, type Sudoku } from '../puzzle.ts';
import { solveSudoku } from './auto.ts';
import { sudokuModel } from './model.ts';
import { rateSudoku } from './rating.ts';

/** An easy 9×9 keeps about as many givens as a newspaper's, counted in symmetric pairs. */
const EASY_PAIRS = 17;

/** A sudoku with one solution, whose givens are symmetric about the centre. */
export function generateSudoku({ size, level = 'easy', seed }: Recipe): Sudoku {
  if (size !== 4 && size !== 9)
    throw new InputError(`A sudoku is 4×4 or 9×9, not ${size}×${size}.`);
  if (size === 4 && level !== 'easy') {
    throw new InputError(
      `There is no ${level} 4×4 sudoku: every one with a single solution needs only singles.`,
    );
  }
  const random = new Random(seed);
  const last = size * size - 1;
  for (;;) {
    const solution = randomSolution(sudokuModel(blankSudoku(size)), random)!;
    const keeping = (cells: number[]): Sudoku => {
      const kept = new Set(cells);
      return sudokuOf(
        size,
        solution.map((digit, cell) => (kept.has(Math.min(cell, last - cell)) ? digit : 0)),
      );
    };
    const fewest = size === 9 && level === 'easy' ? EASY_PAIRS : 0;
    const puzzle = keeping(
      thinned(range(0, last >> 1), random, (cells) => isUnique(keeping(cells)), fewest),
    );
    if (rateSudoku(puzzle) === level) return puzzle;
  }
}

function isUnique(puzzle: Sudoku): boolean {
  const run = new Run(completeSettings({}, 2));
  solveSudoku(puzzle, run);
  return run.solutions === 1;
}

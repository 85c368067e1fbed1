import type { Run } from '../../../solver/run.ts';
import { searchWith } from '../../../solver/solve.ts';
import type { Sudoku } from '../puzzle.ts';
import { BandSolver } from './bands.ts';
import { sudokuModel } from './model.ts';

export function solveSudoku(puzzle: Sudoku, run: Run): void {
  if (puzzle.size !== 9 || puzzle.cages)
    return searchWith({ variable: 'dom-wdeg', restarts: true })(sudokuModel(puzzle), run);
  run.method = 'singles and locked candidates on bit masks';
  new BandSolver(puzzle, run).solve();
}

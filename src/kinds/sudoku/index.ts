import type { Kind } from '../kind.ts';
import { mergedSudoku } from './merge.ts';
import { lineOf, sudokuSummary, type Sudoku } from './puzzle.ts';

export const sudoku: Kind<Sudoku> = {
  name: 'sudoku',
  defaultLimit: 2,
  summary: sudokuSummary,
  merge: mergedSudoku,
  identity: ({ givens, candidates, cages }) =>
    JSON.stringify({
      givens: lineOf(givens),
      candidates,
      cages: cages?.map(({ sum, cells }) => `${cells}=${sum}`).sort(),
    }),
};

import { count } from '../../base/words.ts';
import type { Kind } from '../kind.ts';
import { solveSudoku } from './auto.ts';
import { drawGrid } from './draw.ts';
import { killerJson } from './formats/killer.ts';
import { sudokuText } from './formats/text.ts';
import { SUDOKU_WRITERS } from './formats/writers.ts';
import { generateSudoku } from './generate.ts';
import { sudokuCoaching } from './hints/index.ts';
import { sudokuModel } from './model.ts';
import { lineOf, sudokuSchema, type Sudoku } from './puzzle.ts';
import { rateSudoku } from './rating.ts';

export const sudoku: Kind<Sudoku> = {
  name: 'sudoku',
  schema: sudokuSchema,
  formats: [killerJson, sudokuText],
  writers: SUDOKU_WRITERS,
  defaultLimit: 2,
  summary({ size, givens, cages }) {
    const filled = givens.filter(Boolean).length;
    const parts = [
      `${size}×${size}`,
      cages && count(cages.length, 'cage'),
      (filled > 0 || !cages) && count(filled, 'given'),
    ];
    return parts.filter(Boolean).join(', ');
  },
  identity: ({ givens, candidates, cages }) =>
    JSON.stringify({
      givens: lineOf(givens),
      candidates,
      cages: cages?.map(({ sum, cells }) => `${cells}=${sum}`).sort(),
    }),
  model: sudokuModel,
  auto: solveSudoku,
  coaching: sudokuCoaching,
  generate: generateSudoku,
  rate: rateSudoku,
  report: ({ givens }) => ({ givens: lineOf(givens) }),
  draw: ({ size }, solution) => drawGrid(size, solution),
};

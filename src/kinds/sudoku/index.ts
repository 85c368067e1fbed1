import { searchWith } from '../../solver/solve.ts';
import type { Kind } from '../kind.ts';
import { count } from '../text/words.ts';
import { drawGrid } from './draw.ts';
import { sudokuText } from './formats/text.ts';
import { sudokuModel } from './model.ts';
import { type Sudoku, lineOf, sudokuSchema } from './puzzle.ts';

export const sudoku: Kind<Sudoku> = {
  name: 'sudoku',
  schema: sudokuSchema,
  formats: [sudokuText],
  defaultLimit: 2,
  summary: ({ size, givens }) =>
    `${size}×${size}, ${count(givens.filter(Boolean).length, 'given')}`,
  identity: ({ givens, candidates }) => JSON.stringify({ givens: lineOf(givens), candidates }),
  model: sudokuModel,
  auto: (puzzle, run) => searchWith({ variable: 'dom-wdeg' })(sudokuModel(puzzle), run),
  report: ({ givens }) => ({ givens: lineOf(givens) }),
  draw: ({ size }, solution) => drawGrid(size, solution),
};

import type { Kind } from '../kind.ts';
import { solveSudoku } from './auto.ts';
import { drawGrid } from './draw.ts';
import { sudokuJson } from './formats/json.ts';
import { killerText } from './formats/killer-text.ts';
import { kSudoku } from './formats/ksudoku.ts';
import { sudokuText } from './formats/text.ts';
import { SUDOKU_WRITERS } from './formats/writers.ts';
import { sudokuXml } from './formats/xml.ts';
import { generateSudoku } from './generate.ts';
import { sudokuCoaching } from './hints/index.ts';
import { sudokuModel } from './model.ts';
import { lineOf, sudokuSchema, sudokuSummary, type Sudoku } from './puzzle.ts';
import { rateSudoku } from './rating.ts';

export const sudoku: Kind<Sudoku> = {
  name: 'sudoku',
  schema: sudokuSchema,
  formats: [kSudoku, sudokuXml, sudokuJson, killerText, sudokuText],
  writers: SUDOKU_WRITERS,
  defaultLimit: 2,
  summary: sudokuSummary,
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

import type { Kind } from '../kind.ts';
import { lineOf, sudokuSchema, sudokuSummary, type Sudoku } from './puzzle.ts';
import { solveSudoku } from './work/auto.ts';
import { drawGrid } from './work/draw.ts';
import { sudokuJson } from './work/formats/json.ts';
import { killerText } from './work/formats/killer-text.ts';
import { kSudoku } from './work/formats/ksudoku.ts';
import { sudokuText } from './work/formats/text.ts';
import { SUDOKU_WRITERS } from './work/formats/writers.ts';
import { sudokuXml } from './work/formats/xml.ts';
import { generateSudoku } from './work/generate.ts';
import { sudokuCoaching } from './work/hints/index.ts';
import { sudokuModel } from './work/model.ts';
import { rateSudoku } from './work/rating.ts';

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

import { LIMITS } from '../../base/limits.ts';
import type { Kind } from '../kind.ts';
import { queensSchema, queensSummary, type Queens, type Square } from './puzzle.ts';
import { solveQueens } from './work/auto.ts';
import { drawBoard, queensText } from './work/formats.ts';
import { generateQueens } from './work/generate.ts';
import { queensCoaching } from './work/hints.ts';
import { queensModel } from './work/model.ts';
import { QUEENS_WRITERS } from './work/writers.ts';

export const queens: Kind<Queens> = {
  name: 'queens',
  schema: queensSchema,
  formats: [queensText],
  writers: QUEENS_WRITERS,
  defaultLimit: 1,
  summary: queensSummary,
  identity: ({ size, queens, blocked }) =>
    JSON.stringify([size, queens.map(String).sort(), blocked.map(String).sort()]),
  model: queensModel,
  auto: solveQueens,
  coaching: queensCoaching,
  generate: generateQueens,
  report: () => ({}),
  draw(puzzle, solution) {
    if (puzzle.size > LIMITS.queensOnBoard) return [`Rows by column: ${solution.join(' ')}`];
    return drawBoard({ ...puzzle, queens: solution.map((row, index): Square => [index + 1, row]) });
  },
};

import { z } from 'zod';
import type { Sudoku } from '../puzzle.ts';

export const sudokuSchema: z.ZodType<Sudoku> = z
  .object({
    kind: z.literal('sudoku'),
    size: z.literal([4, 9]),
    givens: z.array(z.int().min(0)),
    candidates: z.array(z.array(z.int().min(1)).max(9)).optional(),
    cages: z
      .array(
        z.object({ sum: z.int().min(1).max(45), cells: z.array(z.int().min(0)).min(1).max(9) }),
      )
      .optional(),
  })
  .refine(
    ({ size, givens, candidates = givens }) =>
      givens.length === size * size && candidates.length === size * size,
    'the number of cells does not match the size',
  )
  .refine(
    ({ size, givens, candidates = [] }) => [givens, ...candidates].flat().every((d) => d <= size),
    'a digit is too large for the grid',
  )
  .refine(({ givens, cages = [] }) => {
    const caged = cages.flatMap(({ cells }) => cells);
    return new Set(caged).size === caged.length && caged.every((cell) => cell < givens.length);
  }, 'a cell is in two cages, or outside the grid');

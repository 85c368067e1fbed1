import { z } from 'zod';
import type { TypedPuzzle } from '../puzzle.ts';

export const typedSchema: z.ZodType<TypedPuzzle> = z.object({
  kind: z.literal('model'),
  source: z.string(),
  best: z
    .object({
      solution: z.array(z.int()).nullable(),
      value: z.int().nullable(),
      proved: z.boolean(),
    })
    .optional(),
});

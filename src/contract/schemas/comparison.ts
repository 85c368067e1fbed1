import { z } from 'zod';
import { puzzleSchema } from '../../kinds/work/index.ts';
import { outcomeSchema, settingsSchema } from './settings.ts';

const resultSchema = z.object({
  measurement: z
    .object({
      outcome: outcomeSchema,
      fastestMs: z.number(),
      slowestMs: z.number(),
      repeats: z.int(),
      seeds: z.int(),
      seed: z.int(),
    })
    .optional(),
  shape: z
    .object({
      outline: z.array(z.int()),
      nodes: z.int(),
      root: z.array(z.array(z.int())).nullish(),
    })
    .optional(),
  /** Why there is no measurement. */
  error: z.string().optional(),
});

export const comparisonSchema = z
  .object({
    settings: z.array(settingsSchema).min(1),
    /** `size` is that of a member of a family, in a comparison over a range of them. */
    subjects: z.array(z.object({ name: z.string(), size: z.int().optional() })).min(1),
    /** With one subject, the puzzle exactly as it ran. */
    puzzle: puzzleSchema.optional(),
    /** The subjects are not simply the puzzle that the comparison is filed under. */
    overOthers: z.boolean().optional(),
    /** By subject, then by setting. Null until it has run. */
    results: z.array(z.array(resultSchema.nullable())),
  })
  .refine(
    ({ settings, subjects, results }) =>
      results.length === subjects.length &&
      results.every(({ length }) => length === settings.length),
    'the results do not match the settings and the puzzles',
  );

export type Comparison = z.infer<typeof comparisonSchema>;

export type Result = z.infer<typeof resultSchema>;

import { z } from 'zod';
import { colouring } from './colouring/index.ts';
import type { Kind } from './kind.ts';
import { queens } from './queens/index.ts';
import { sudoku } from './sudoku/index.ts';
import { typed } from './typed/index.ts';

/** A typed puzzle is called "model" wherever it is stored or printed. */
export const KINDS = { sudoku, queens, colouring, model: typed } as const;

export type KindName = keyof typeof KINDS;
export type PuzzleOf<Name extends KindName> = z.infer<(typeof KINDS)[Name]['schema']>;
export type Puzzle = PuzzleOf<KindName>;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export function kindOf(puzzle: Puzzle): Kind<Puzzle> {
  return KINDS[puzzle.kind];
}

/** Checks a puzzle against the schema of the kind that it names. */
export const puzzleSchema = z
  .looseObject({ kind: z.enum(KIND_NAMES) })
  .transform((value, context) => {
    const result = KINDS[value.kind].schema.safeParse(value);
    if (result.success) return result.data;
    for (const { message, path } of result.error.issues)
      context.addIssue({ code: 'custom', message, path });
    return z.NEVER;
  });

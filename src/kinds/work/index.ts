import { z } from 'zod';
import { colouringWork } from '../colouring/work/index.ts';
import { KIND_NAMES, type KindName, type Puzzle, type PuzzleOf } from '../index.ts';
import { queensWork } from '../queens/work/index.ts';
import { sudokuWork } from '../sudoku/work/index.ts';
import { typedWork } from '../typed/work/index.ts';
import type { Work } from './work.ts';

export const WORKS: { [Name in KindName]: Work<PuzzleOf<Name>> } = {
  sudoku: sudokuWork,
  queens: queensWork,
  colouring: colouringWork,
  model: typedWork,
};

export function workOf({ kind }: Pick<Puzzle, 'kind'>): Work<Puzzle> {
  return WORKS[kind];
}

/** Checks a puzzle against the schema of the kind that it names. */
export const puzzleSchema = z
  .looseObject({ kind: z.enum(KIND_NAMES) })
  .transform((value, context) => {
    const result = WORKS[value.kind].schema.safeParse(value);
    if (result.success) return result.data;
    for (const { message, path } of result.error.issues)
      context.addIssue({ code: 'custom', message, path });
    return z.NEVER;
  });

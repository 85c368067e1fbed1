import { InputError } from '../../../../base/input-error.ts';
import { count } from '../../../../base/words.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import type { Collection, Found, Reading } from '../../../../files/format.ts';
import { sudokuSummary, type Sudoku } from '../../puzzle.ts';

/** What a format is called when it holds one puzzle, and when it holds several. */
export type Label = readonly [one: string, several?: string];

/** Throws the first problem if there is no puzzle. */
export function readingOf(
  [one, several = one]: Label,
  puzzles: Collection<Found<Sudoku>>,
  evidence: Evidence,
): Reading<Sudoku> {
  if (puzzles.length === 0) throw new InputError(evidence.problems[0]);
  const [{ puzzle }] = puzzles;
  const readAs =
    puzzles.length === 1
      ? `${one}: ${sudokuSummary(puzzle)}`
      : `${several}: ${count(puzzles.length, 'puzzle')}`;
  return { readAs, puzzles, evidence };
}

/** The result, or what a person can put right. Any other error is a fault, and is thrown. */
export function attempt<Result>(action: () => Result): Result | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

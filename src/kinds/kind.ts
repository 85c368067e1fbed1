import type { ZodType } from 'zod';
import type { Coaching } from '../explain/coaching.ts';
import type { Format } from '../files/format.ts';
import type { Writer } from '../files/writer.ts';
import type { Model } from '../solver/model.ts';
import type { Outcome, Run } from '../solver/run.ts';
import type { Settings } from '../solver/settings.ts';
import type { Level, Recipe } from './levels.ts';

/** Everything that the rest of the product knows about one kind of puzzle. */
export interface Kind<P extends { kind: string }> {
  readonly name: P['kind'];
  /** Accepts every puzzle that is well formed, whether or not it has a solution. */
  readonly schema: ZodType<P>;
  readonly formats: readonly Format<P>[];
  /** By the names that `fixpoint convert --to` takes. */
  readonly writers: Readonly<Record<string, Writer<P>>>;
  /** How many solutions a run stops at, unless it is told. */
  readonly defaultLimit: number;

  /** A few words for a list, such as "9×9, 24 givens". */
  summary(puzzle: P): string;
  /** Equal for two puzzles exactly when they pose the same problem. Layout plays no part. */
  identity(puzzle: P): string;

  /** Throws an `InputError` if the puzzle is too large for these settings. */
  model(puzzle: P, settings?: Settings): Model;
  /** The fastest way known to solve this kind. */
  auto(puzzle: P, run: Run): void;

  /** How to play and explain it. Throws an `InputError` if it is too large for that. */
  coaching(puzzle: P): Coaching;
  /** Turns "as few as possible" into a number to play with. `solve` finds a good solution. */
  withFixedGoal?(puzzle: P, solve: () => number[] | null): P;
  /** A puzzle with exactly one solution. */
  generate?(recipe: Recipe): P;
  /** Grades a puzzle that has exactly one solution. */
  rate?(puzzle: P): Level;

  /** This kind's own fields in `fixpoint solve --json`. */
  report(puzzle: P, outcome: Outcome): Record<string, unknown>;
  /** A solution as lines of plain text. */
  draw(puzzle: P, solution: readonly number[]): string[];
  /** A solution as a table with headings, where someone would take it to a spreadsheet. */
  tabulate?(puzzle: P, solution: readonly number[]): (string | number)[][];
  /** A solution as a table with a column for each slot of time. */
  timetable?(puzzle: P, solution: readonly number[]): string[][];
  /** What the objective counts, such as "4 colours". */
  describeObjective?(value: number): string;
}

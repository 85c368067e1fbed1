import { satisfies } from '../solver/check.ts';
import type { Model } from '../solver/model.ts';

/** What a game is played on. The backend makes it, and the window only reads it. */
export interface Setup<P = unknown> {
  /** With a goal that can be played to. */
  puzzle: P;
  model: Model;
  /** As in `Game`: a digest of the puzzle as it was entered. */
  basis: string;
  givens: readonly (number | null)[];
}

export function isSolution({ model }: Setup, values: readonly (number | null)[]): boolean {
  if (values.length === 0 || !values.every((value) => value !== null)) return false;
  const inDomain = values.every((value, index) => {
    const { min, max, values: listed } = model.variables[index];
    return listed?.includes(value) ?? (value >= min && value <= max);
  });
  return inDomain && model.constraints.every((constraint) => satisfies(constraint, values));
}

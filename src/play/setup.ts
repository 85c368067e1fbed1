import { holds, type StatedModel } from '../solver/stated.ts';

/** What a game is played on. The backend makes it, and the window only reads it. */
export interface Setup<P = unknown> {
  /** With a goal that can be played to. */
  puzzle: P;
  model: StatedModel;
  /** As in `Game`: a digest of the puzzle as it was entered. */
  basis: string;
  /** One for each place in a `Game`. Places past the model's variables are never open. */
  givens: readonly (number | null)[];
}

export function isSolution({ model }: Setup, values: readonly (number | null)[]): boolean {
  if (values.length === 0 || !values.every((value) => value !== null)) return false;
  const inDomain = model.variables.every(({ min, max, values: listed }, index) => {
    const value = values[index];
    return listed?.includes(value) ?? (value >= min && value <= max);
  });
  return inDomain && model.constraints.every((constraint) => holds(constraint, values));
}

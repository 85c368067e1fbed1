import { holds, type StatedModel } from '../solver/stated.ts';
import type { Goal } from './goal.ts';

/** What a game is played on. The backend makes it, and the window only reads it. */
export interface Setup<P = unknown> {
  /** With a goal that can be played to. */
  puzzle: P;
  model: StatedModel;
  goal?: Goal;
  /** As in `Game`: a digest of the puzzle as it was entered. */
  basis: string;
  /** One for each place in a `Game`. Places past the model's variables are never open. */
  givens: readonly (number | null)[];
}

/** Whether the values meet every constraint but the goal. */
export function fallsShort(setup: Setup, values: readonly (number | null)[]): boolean {
  if (!setup.goal || setup.goal.target === null || isSolution(setup, values)) return false;
  const model = { ...setup.model, constraints: setup.model.constraints.slice(0, -1) };
  return isSolution({ ...setup, model }, values);
}

export function isSolution({ model }: Setup, values: readonly (number | null)[]): boolean {
  if (values.length === 0 || !values.every((value) => value !== null)) return false;
  const inDomain = model.variables.every(({ min, max, values: listed }, index) => {
    const value = values[index];
    return listed?.includes(value) ?? (value >= min && value <= max);
  });
  return inDomain && model.constraints.every((constraint) => holds(constraint, values));
}

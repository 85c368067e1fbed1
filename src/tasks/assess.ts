import type { Puzzle } from '../kinds/index.ts';
import type { Level } from '../kinds/levels.ts';
import { workOf } from '../kinds/work/index.ts';
import { solvePuzzle } from './solve.ts';

export interface Assessment {
  solutions: 'none' | 'one' | 'several' | 'unknown';
  /** For kinds that are graded, and only with exactly one solution. */
  level?: Level;
}

const PATIENCE_SECONDS = 3;

export function assess(puzzle: Puzzle, shouldStop?: () => boolean): Assessment {
  const { solutions, complete } = solvePuzzle(
    puzzle,
    { limit: 2, timeout: PATIENCE_SECONDS },
    { shouldStop },
  );
  if (solutions > 1) return { solutions: 'several' };
  if (!complete) return { solutions: 'unknown' };
  return solutions === 0
    ? { solutions: 'none' }
    : { solutions: 'one', level: workOf(puzzle).rate?.(puzzle) };
}

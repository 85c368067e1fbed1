import type { Interrupted } from '../../src/base/watch.ts';
import type { Puzzle } from '../../src/kinds/index.ts';
import { workOf } from '../../src/kinds/work/index.ts';
import type { Outcome } from '../../src/solver/run.ts';
import type { Settings } from '../../src/solver/settings.ts';

export const ENDINGS: Record<Interrupted, string> = { timeout: 'Out of time', stopped: 'Stopped' };

/** A run as `--json` prints it. Scripts depend on these fields: add freely, rename nothing. */
export function reportOf(
  puzzle: Puzzle,
  settings: Settings,
  outcome: Outcome,
): Record<string, unknown> {
  return {
    kind: puzzle.kind,
    ...outcome,
    ms: Number(outcome.ms.toFixed(3)),
    ...workOf(puzzle).describe?.(puzzle),
    ...workOf(puzzle).report?.(puzzle, outcome),
    settings,
  };
}

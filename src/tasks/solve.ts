import type { Puzzle } from '../kinds/index.ts';
import { workOf } from '../kinds/work/index.ts';
import { settingsFor } from '../runs/settings.ts';
import { Run, type Monitor, type Outcome } from '../solver/run.ts';
import type { Settings } from '../solver/settings.ts';
import { search } from '../solver/solve.ts';

export function solvePuzzle(
  puzzle: Puzzle,
  asked: Partial<Settings> = {},
  monitor?: Monitor,
): Outcome {
  const work = workOf(puzzle);
  const run = new Run(settingsFor(puzzle, asked), monitor);
  run.watch.over(() => {
    if (run.settings.algorithm === 'auto') work.auto(puzzle, run);
    else search(work.model(puzzle, run.settings), run);
  });
  return run.outcome();
}

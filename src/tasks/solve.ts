import { kindOf, type Puzzle } from '../kinds/index.ts';
import { Run, type Monitor, type Outcome } from '../solver/run.ts';
import { completeSettings, type Settings } from '../solver/settings.ts';
import { search } from '../solver/solve.ts';

export function settingsFor(puzzle: Puzzle, asked: Partial<Settings> = {}): Settings {
  return completeSettings(asked, kindOf(puzzle).defaultLimit);
}

export function solvePuzzle(
  puzzle: Puzzle,
  asked: Partial<Settings> = {},
  monitor?: Monitor,
): Outcome {
  const kind = kindOf(puzzle);
  const run = new Run(settingsFor(puzzle, asked), monitor);
  if (run.settings.algorithm === 'auto') kind.auto(puzzle, run);
  else search(kind.model(puzzle, run.settings), run);
  return run.outcome();
}

import { kindOf, type Puzzle } from '../kinds/index.ts';
import { completeSettings, type Settings } from '../solver/settings.ts';

export function settingsFor(puzzle: Puzzle, asked: Partial<Settings> = {}): Settings {
  return completeSettings(asked, kindOf(puzzle).defaultLimit);
}

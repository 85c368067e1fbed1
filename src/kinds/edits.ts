import { merged, partOf, unlessColliding, type Fork } from '../base/merging.ts';
import { advanced, type History } from '../play/history.ts';
import { kindOf, type Puzzle } from './index.ts';

/** This window's change becomes one more step after the other's. Undefined if they collide. */
export function mergedEdits(fork: Fork<History<Puzzle>>): History<Puzzle> | undefined {
  const puzzles = partOf(fork, ({ present }) => present);
  return unlessColliding(() => advanced(fork.theirs, merged(puzzles, kindOf(puzzles.base).merge)));
}

import { hash } from 'node:crypto';
import { kindOf, type Puzzle } from '../../../src/kinds/index.ts';

export function digest(text: string): string {
  return hash('sha256', text, 'base64url');
}

/** Equal for two puzzles exactly when they pose the same problem. */
export function fingerprintOf(puzzle: Puzzle): string {
  return digest(`${puzzle.kind} ${kindOf(puzzle).identity(puzzle)}`);
}

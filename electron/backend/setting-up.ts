import { hash } from 'node:crypto';
import { kindOf, type Puzzle } from '../../src/kinds/index.ts';
import { workOf } from '../../src/kinds/work/index.ts';
import type { Setup } from '../../src/play/setup.ts';
import { playable } from '../../src/tasks/tutor.ts';

export function setUpGame(asked: Puzzle): Setup<Puzzle> {
  const puzzle = playable(asked);
  const { model, givens } = workOf(puzzle).coaching(puzzle);
  return { puzzle, model, givens, basis: hash('sha256', kindOf(asked).identity(asked), 'base64') };
}

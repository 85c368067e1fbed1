import { hash } from 'node:crypto';
import { kindOf, type Puzzle } from '../../src/kinds/index.ts';
import { workOf } from '../../src/kinds/work/index.ts';
import type { Setup } from '../../src/play/setup.ts';
import { playable } from '../../src/tasks/tutor.ts';

export function setUpGame(asked: Puzzle): Setup<Puzzle> {
  const puzzle = playable(asked);
  const { model, givens, goal, auxiliaries = 0 } = workOf(puzzle).coaching(puzzle);
  return {
    puzzle,
    model,
    goal,
    givens: givens.concat(new Array<number>(auxiliaries).fill(0)),
    basis: hash('sha256', kindOf(asked).identity(asked), 'base64'),
  };
}

import { Deducer } from '../explain/deducer.ts';
import { PATIENCE_SECONDS } from '../explain/oracle.ts';
import { fullTranscript, transcriptAt, type Transcript } from '../explain/transcript.ts';
import { Tutor } from '../explain/tutor.ts';
import type { Puzzle } from '../kinds/index.ts';
import { workOf } from '../kinds/work/index.ts';
import { keepingIn } from '../solver/run.ts';
import { solvePuzzle } from './solve.ts';

/** The puzzle as it is played. A graph that asks for the fewest colours gets the fewest found. */
export function playable(puzzle: Puzzle): Puzzle {
  const solve = (): number[] | null => solvePuzzle(puzzle, { timeout: PATIENCE_SECONDS }).solution;
  return workOf(puzzle).withFixedGoal?.(puzzle, solve) ?? puzzle;
}

/** `puzzle` must be `playable`. */
export function tutorFor(puzzle: Puzzle): Tutor {
  const coaching = workOf(puzzle).coaching(puzzle);
  const solutions: number[][] = [];
  const { complete, objective } = solvePuzzle(
    puzzle,
    { limit: 2, timeout: PATIENCE_SECONDS },
    { onSolution: keepingIn(solutions) },
  );
  const usable = objective === undefined;
  return new Tutor(coaching, usable ? { solutions, complete } : { solutions: [], complete: false });
}

export function transcriptOf(asked: Puzzle, strength?: 'pairwise' | 'global'): Transcript {
  const puzzle = playable(asked);
  const work = workOf(puzzle);
  return strength
    ? transcriptAt(new Deducer(work.coaching(puzzle)), strength)
    : fullTranscript(tutorFor(puzzle));
}

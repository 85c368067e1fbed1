import type { Goal } from '../play/goal.ts';
import type { Step } from '../play/hint.ts';
import { decisionCount, range } from '../solver/model.ts';
import type { Deducer } from './deducer.ts';
import type { Restriction } from './oracle.ts';
import type { Tutor } from './tutor.ts';

/** Hints applied one after another, from the givens to wherever they lead. */
export interface Transcript {
  outcome: 'solved' | 'stuck' | 'contradiction';
  /** For a contradiction, what is impossible. */
  reason?: string;
  goal?: Goal;
  steps: Step[];
  candidates: number[][];
}

/** Ends at the engine's fixpoint for the same strength. */
export function transcriptAt(deducer: Deducer, strength: 'pairwise' | 'global'): Transcript {
  return follow(
    deducer,
    () => deducer.next(strength),
    () => deducer.contradiction(strength),
  );
}

/** Uses every kind of hint, choices included. */
export function fullTranscript(tutor: Tutor): Transcript {
  const { deducer, oracle } = tutor;
  const { position } = deducer;
  const living: Restriction = (variable, value) => position.allows([variable, value]);
  const hasSolution = oracle.completions(() => true, 1).solutions.length > 0;
  return follow(
    deducer,
    () => deducer.next('everything') ?? tutor.beyondPatterns(oracle.completions(living, 2)),
    () => {
      if (hasSolution) return undefined;
      return (
        deducer.contradiction('global') ??
        (oracle.puzzleHasNone ? 'a full search finds no solution' : undefined)
      );
    },
  );
}

function follow(
  deducer: Deducer,
  next: () => Step | undefined,
  contradiction: () => string | undefined,
): Transcript {
  const { position } = deducer;
  const steps: Step[] = [];
  deducer.restart();
  for (;;) {
    const reason = contradiction();
    const step = reason || position.isSolved ? undefined : next();
    if (!step) {
      const candidates = range(0, decisionCount(position.model) - 1).map((variable) =>
        position.valuesOf(variable),
      );
      return {
        outcome: reason ? 'contradiction' : position.isSolved ? 'solved' : 'stuck',
        reason,
        goal: deducer.coaching.goal,
        steps,
        candidates,
      };
    }
    steps.push(step);
    position.apply(step);
  }
}

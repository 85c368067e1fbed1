import { spend } from '../../../../base/watch.ts';
import { compacted, edgeCount, largest } from '../graph.ts';
import type { Answer } from './proving/problem.ts';
import { Question, type Inquiry } from './question.ts';

/** Effort is counted work, in about microseconds, so that a seed gives the same result on any machine. */
const FIRST_TURN = 200;
const LONGEST_TURN = 100_000;
const GROWTH = 1.3;

/** A search's share of a turn halves once it has had so much effort in vain, down to the least. */
const SEEKING_PATIENCE_PER_EDGE = 300;
const PROVING_PATIENCE = 200_000;
const LEAST_SHARE = 0.08;
/** For a proof that would settle the matter. */
const DECISIVE_SHARE = 0.6;

export interface Bounds {
  /** The colours that are needed, and a colouring with as few as have been managed. */
  lower: number;
  best: number[];
}

/**
 * Lowers the colours by local search while it raises the lower bound by proof, one colour at a time, and
 * yields the bounds whenever one moves. It ends when they meet, or when `allowed` colours are decided.
 */
export function* squeeze(inquiry: Inquiry, start: Bounds, allowed?: number): Generator<Bounds> {
  const seekingPatience = SEEKING_PATIENCE_PER_EDGE * edgeCount(inquiry.graph);
  let { lower, best } = start;
  let upper = largest(best);
  let questions: Question[] = [];
  let turn = FIRST_TURN;

  const isOpen = (k: number): boolean => k >= lower && k < upper;
  const question = (k: number): Question => {
    if (!questions.some((each) => each.k === k)) questions.push(new Question(inquiry, k));
    return questions.find((each) => each.k === k)!;
  };
  /** Each search has its turn, until one has an answer. */
  const takeTurns = (above: Question, below: Question): [Question, Answer | undefined] => {
    const answer = above.seek(turn * shareAfter(above.sought, seekingPatience), best);
    if (answer) return [above, answer];
    if (above === below) return [above, above.prove(turn * DECISIVE_SHARE)];
    const raised = below.prove(turn * shareAfter(below.proved, PROVING_PATIENCE));
    return raised ? [below, raised] : [above, above.prove(turn * LEAST_SHARE)];
  };

  while (isOpen(allowed ?? lower)) {
    spend(inquiry.graph.length);
    const [{ k }, answer] = takeTurns(question(allowed ?? upper - 1), question(allowed ?? lower));
    turn = Math.min(LONGEST_TURN, turn * GROWTH);
    if (!answer) continue;
    if (answer === 'impossible') lower = k + 1;
    else best = compacted(answer);
    upper = largest(best);
    questions = questions.filter((each) => isOpen(each.k));
    yield { lower, best };
  }
}

function shareAfter(spent: number, patience: number): number {
  return Math.max(LEAST_SHARE, patience / (patience + spent));
}

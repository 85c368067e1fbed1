import type { Tally } from '../../../../../solver/learning/learner.ts';
import type { Adjacency } from '../../graph.ts';
import { LearningProof } from './learning.ts';
import { PlainProof } from './plain.ts';
import { problemOf, type Answer } from './problem.ts';

/** Learning needs a literal for each vertex and colour. Past this many, it is not tried. */
const MOST_LITERALS = 1_500_000;
/** A plain search whose forecast is under this effort, about a minute, gets the larger share. */
const HOPEFUL = 60_000_000;
const LARGER_SHARE = 0.7;
const SMALLER_SHARE = 0.1;

/** Decides whether k colours are enough, by plain search and clause learning in turns. */
export class Prover {
  private readonly plain: PlainProof;
  private readonly learning?: LearningProof;

  constructor(graph: Adjacency, k: number, clique: readonly number[], counts: Tally) {
    const problem = problemOf(graph, k, clique);
    this.plain = new PlainProof(problem, counts);
    if (graph.length * k <= MOST_LITERALS) this.learning = new LearningProof(problem, counts);
  }

  /** Undefined if the effort runs out first. It can then be called again. */
  decide(effort: number): Answer | undefined {
    const { plain, learning } = this;
    if (!learning) return plain.decide(effort);
    const share = plain.forecast < HOPEFUL ? LARGER_SHARE : SMALLER_SHARE;
    return learning.decide(effort * (1 - share)) ?? plain.decide(effort * share);
  }
}

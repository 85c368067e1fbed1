import { spend, stepsSpent } from '../../../../../base/watch.ts';
import { not } from '../../../../../solver/learning/assignment.ts';
import { Learner, type Tally } from '../../../../../solver/learning/learner.ts';
import { range, type Constraint } from '../../../../../solver/model.ts';
import { NodeState, Relation } from '../../../../../solver/observer.ts';
import type { Adjacency } from '../../graph.ts';
import type { Answer, Problem } from './problem.ts';

/** The learner's steps in a unit of effort, which is about a microsecond. */
const STEPS_PER_EFFORT = 100;

/** Decides by clause learning whether k colours are enough. That pays where a graph has structure. */
export class LearningProof {
  private readonly learner: Learner;

  constructor({ graph, k, variables, cliques, spare, order }: Problem, counts: Tally) {
    this.learner = new Learner({ variables, constraints: edgesOf(graph) }, 'pairwise', counts);
    this.orderSpareColours(order, spare);
    this.useEveryColour(
      cliques.filter(({ length }) => length === k),
      k,
    );
  }

  /** Undefined if the effort runs out first. It can then be called again. */
  decide(effort: number): Answer | undefined {
    const { learner } = this;
    const limit = stepsSpent() + effort * STEPS_PER_EFFORT;
    while (!learner.isRefuted) {
      if (stepsSpent() > limit) return undefined;
      if (learner.step() === NodeState.solved) return learner.solution();
    }
    return 'impossible';
  }

  /** As clauses, since a propagator would need domains. */
  private orderSpareColours(order: readonly number[], spare: readonly number[]): void {
    const { reasoner } = this.learner;
    for (const colour of spare.slice(1)) {
      const earlier: number[] = [];
      for (const vertex of order) {
        spend(earlier.length);
        reasoner.require([not(reasoner.vocabulary.equal(vertex, colour)), ...earlier]);
        earlier.push(reasoner.vocabulary.equal(vertex, colour - 1));
      }
    }
  }

  /** Pairwise reasoning cannot see that a clique of k needs each colour somewhere. */
  private useEveryColour(cliques: readonly number[][], k: number): void {
    const { reasoner } = this.learner;
    for (const clique of cliques) {
      spend(k * k);
      for (const colour of range(1, k))
        reasoner.require(
          clique.map((vertex) => reasoner.literalOf([vertex, Relation.equal, colour])),
        );
    }
  }
}

/** Cliques overlap, and would have the same literal denied many times. */
function edgesOf(graph: Adjacency): Constraint[] {
  const constraints: Constraint[] = [];
  graph.forEach((neighbours, vertex) => {
    spend(neighbours.length);
    for (const other of neighbours)
      if (other < vertex)
        constraints.push({ type: 'alldifferent', label: 'edge', scope: [other, vertex] });
  });
  return constraints;
}

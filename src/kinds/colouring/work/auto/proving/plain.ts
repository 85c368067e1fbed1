import { stepsSpent } from '../../../../../base/watch.ts';
import { Engine } from '../../../../../solver/engine.ts';
import type { Tally } from '../../../../../solver/learning/learner.ts';
import type { Constraint } from '../../../../../solver/model.ts';
import { NodeState } from '../../../../../solver/observer.ts';
import { DepthFirstSearch } from '../../../../../solver/search/depth-first.ts';
import { DEFAULT_TUNING } from '../../../../../solver/settings.ts';
import type { Answer, Problem } from './problem.ts';

/** The engine's steps in a unit of effort, which is about a microsecond. */
const STEPS_PER_EFFORT = 80;

/** Decides by plain search whether k colours are enough. On a random graph, lessons cost more than they save. */
export class PlainProof {
  private readonly search: DepthFirstSearch;
  private readonly counts: Tally;
  private spent = 0;
  /** The share of the tree that is closed, if the two branches of a decision are alike in size. */
  private closed = 0;

  constructor({ variables, cliques, spare, order }: Problem, counts: Tally) {
    const constraints = cliques.map((scope): Constraint => ({
      type: 'alldifferent',
      label: 'clique',
      scope,
    }));
    if (spare.length >= 2)
      constraints.push({ type: 'precedence', label: 'colours', scope: order, values: spare });
    const engine = new Engine({ variables, constraints }, 'pairwise');
    this.search = new DepthFirstSearch(engine, { ...DEFAULT_TUNING, variable: 'dom-wdeg' }, 1);
    this.counts = counts;
  }

  /** The effort that the whole tree would take at the rate so far. It is right only to a power of ten or two. */
  get forecast(): number {
    return this.spent && this.spent / this.closed;
  }

  /** Undefined if the effort runs out first. It can then be called again. */
  decide(effort: number): Answer | undefined {
    const { search, counts } = this;
    const limit = stepsSpent() + effort * STEPS_PER_EFFORT;
    this.spent += effort;
    while (!search.exhausted) {
      if (stepsSpent() > limit) return undefined;
      const state = search.step();
      counts.nodes++;
      if (state === NodeState.solved) return search.solution();
      if (state !== NodeState.failed) continue;
      counts.failures++;
      this.closed += 2 ** -search.depth;
    }
    return 'impossible';
  }
}

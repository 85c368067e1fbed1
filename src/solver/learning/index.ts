import { stepsSpent } from '../../base/watch.ts';
import type { Model } from '../model.ts';
import type { Run } from '../run.ts';
import type { Turn } from '../search/propagate.ts';
import type { LearningAlgorithm, Tuning } from '../settings.ts';
import { Learner } from './learner.ts';
import { byNeighbourhoods } from './neighbourhoods.ts';
import { exhaustively, type Nodes } from './search.ts';

export type Strategy = (learner: Learner, run: Run) => Nodes;

export const STRATEGIES: Record<LearningAlgorithm, Strategy> = {
  learn: exhaustively,
  lns: byNeighbourhoods,
};

export function learningSearch(
  algorithm: LearningAlgorithm,
  model: Model,
  run: Run,
  { propagation }: Tuning,
): Turn {
  const counts = Object.assign(run.counts, { nodes: 0, failures: 0, learned: 0, ...run.counts });
  const nodes = STRATEGIES[algorithm](
    new Learner(model, propagation, counts, run.monitor.observer),
    run,
  );
  return (steps) => {
    const limit = stepsSpent() + steps;
    while (stepsSpent() < limit) if (nodes.next().done) return true;
    return false;
  };
}

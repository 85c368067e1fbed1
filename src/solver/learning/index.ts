import type { Model } from '../model.ts';
import type { Run } from '../run.ts';
import type { LearningAlgorithm, Tuning } from '../settings.ts';
import { Learner } from './learner.ts';
import { byNeighbourhoods } from './neighbourhoods.ts';
import { exhaustively, type Nodes } from './search.ts';

export type Strategy = (learner: Learner, run: Run) => Nodes;

export const STRATEGIES: Record<LearningAlgorithm, Strategy> = {
  learn: exhaustively,
  lns: byNeighbourhoods,
};

export function learningBy(strategy: Strategy): (model: Model, run: Run, tuning: Tuning) => void {
  return (model, run, { propagation }) => {
    const counts = Object.assign(run.counts, { nodes: 0, failures: 0, learned: 0 });
    const nodes = strategy(new Learner(model, propagation, counts, run.monitor.observer), run);
    while (!nodes.next().done);
  };
}

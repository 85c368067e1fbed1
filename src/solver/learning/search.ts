/** What a learner is used for: a solution, all solutions, or the best. */
import { NodeState, Relation } from '../observer.ts';
import type { Run } from '../run.ts';
import { not } from './assignment.ts';
import type { Learner } from './learner.ts';

/** A search that pauses after each node, with the learner as that node left it. */
export type Nodes = Generator<NodeState, void>;

export function exhaustively(learner: Learner, run: Run): Nodes {
  return learner.reasoner.model.objective ? optimise(learner, run) : enumerate(learner, run);
}

/** Searches on until a solution, a refutation, or so many more failures. Returns whether it found a solution. */
export function* seek(learner: Learner, failures = Infinity): Generator<NodeState, boolean> {
  const limit = learner.counts.failures + failures;
  while (!learner.isRefuted && learner.counts.failures < limit) {
    const state = learner.step();
    yield state;
    if (state === NodeState.solved) return true;
  }
  return false;
}

/**
 * After a solution, its decisions become assumptions, and the last is turned round, as in depth-first
 * search. So no solution is found twice, and none has to be remembered (Gebser et al., 2007).
 */
function* enumerate(learner: Learner, run: Run): Nodes {
  const path: { literal: number; isTurned: boolean }[] = [];
  for (;;) {
    if (yield* seek(learner)) {
      run.found(learner.solution);
      for (const literal of learner.decisions) path.push({ literal, isTurned: false });
    }
    while (path.at(-1)?.isTurned) path.pop();
    if (path.length === 0) return run.exhausted();
    if (run.satisfied) return;
    path.push({ literal: not(path.pop()!.literal), isTurned: true });
    learner.assume(path.map(({ literal }) => literal));
  }
}

function* optimise(learner: Learner, run: Run): Nodes {
  noteBound(learner, run);
  while (!run.complete) {
    if (yield* seek(learner)) demandBetter(learner, run);
    else run.exhausted();
  }
}

/** Reports the learner's solution, and rules out all that are no better. */
export function demandBetter(learner: Learner, run: Run): void {
  const { model, channel } = learner.reasoner;
  const { sense, variable } = model.objective!;
  const [solution, value] = [learner.solution(), channel.min(variable)];
  run.improved(solution, value);
  run.monitor.observer?.improved(value);
  learner.firstFail.preferred = solution;
  noteBound(learner, run);
  const reasoner = learner.unwind();
  const better =
    sense === 'minimise'
      ? ([variable, Relation.atMost, value - 1] as const)
      : ([variable, Relation.above, value] as const);
  reasoner.require([reasoner.literalOf(better)]);
}

/** What holds before any decision bounds every solution that is still to be found. */
export function noteBound({ reasoner }: Learner, run: Run): void {
  const { sense, variable } = reasoner.model.objective!;
  const { floors, ceilings } = reasoner.channel;
  if (run.complete) return;
  run.bound = sense === 'minimise' ? floors[variable] : ceilings[variable];
  if (run.bound === run.objective) run.exhausted();
}

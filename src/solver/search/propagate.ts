import { Engine } from '../engine.ts';
import type { Model } from '../model.ts';
import { NodeState } from '../observer.ts';
import { Pacer } from '../pacer.ts';
import type { Run } from '../run.ts';
import type { Tuning } from '../settings.ts';
import { DepthFirstSearch } from './depth-first.ts';
import { LubySchedule } from './restarts.ts';

/** Propagation with depth-first search; with an objective, branch and bound. */
export function propagateAndSearch(model: Model, run: Run, tuning: Tuning): void {
  const counts = Object.assign(run.counts, { nodes: 0, failures: 0 });
  const engine = new Engine(model, tuning.propagation);
  if (tuning.restore === 'copy') engine.domains.restoreByCopying();
  const search = new DepthFirstSearch(engine, tuning, run.settings.seed, run.monitor.observer);
  const restarts = tuning.restarts ? new LubySchedule() : undefined;
  const pacer = new Pacer(run);
  const { objective } = model;
  const { domains } = engine;

  for (;;) {
    const state = search.step();
    counts.nodes = search.nodes;
    counts.failures = search.failures;
    if (objective && search.nodes === 1 && state !== NodeState.failed) {
      const { sense, variable } = objective;
      run.bound = sense === 'minimise' ? domains.min(variable) : domains.max(variable);
    }
    if (state === NodeState.solved) {
      if (objective) {
        run.improved(search.solution(), domains.min(objective.variable));
        run.monitor.observer?.improved(run.objective!);
        search.demandBetter();
      } else {
        run.found(search.solution);
      }
      if (objective ? run.complete : run.satisfied) break;
    }
    if (search.exhausted) break;
    // After a first solution the search runs to its end, so that none is found twice.
    if (restarts?.isDue(search.failures) && (objective || run.solutions === 0)) search.restart();
    if (pacer.due() && !pacer.proceed()) break;
  }
  if (search.exhausted) run.exhausted();
}

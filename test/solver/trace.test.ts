import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { queensModel } from '../../src/kinds/queens/work/model.ts';
import { Engine } from '../../src/solver/engine.ts';
import { NodeState } from '../../src/solver/observer.ts';
import { DepthFirstSearch } from '../../src/solver/search/depth-first.ts';
import {
  BACKTRACKERS,
  completeSettings,
  STRENGTHS,
  VALUE_ORDERS,
} from '../../src/solver/settings.ts';
import { solveModel } from '../../src/solver/solve.ts';
import { Recorder } from '../../src/solver/trace/recorder.ts';
import { replay } from '../../src/solver/trace/replay.ts';
import { Trace } from '../../src/solver/trace/trace.ts';
import { layOutTree } from '../../src/ui/modes/solve/tree/layout.ts';
import { models, POOLS } from '../support/arbitraries.ts';
import { span } from '../support/brute-force.ts';
import { queens } from '../support/puzzles.ts';

function record(model, asked, cap = 100_000) {
  const trace = new Trace(cap);
  const observer = new Recorder(trace.append, cap);
  const settings = completeSettings(asked, 1);
  const outcome = solveModel(model, settings, { observer });
  observer.flush();
  return { ...trace, outcome, settings };
}

const nodesIn = (tree, state) =>
  span(0, tree.count - 1).filter((node) => tree.states[node] === state);

test.each(['propagate', ...BACKTRACKERS])(
  'the recorded tree of %s agrees with its counts, and its failures replay',
  (algorithm) => {
    const model = queensModel(queens(5));
    const { tree, outcome, settings } = record(model, { algorithm, limit: 'all' });
    expect([
      tree.count,
      nodesIn(tree, NodeState.failed).length,
      tree.solutionsBetween(0, tree.count),
    ]).toEqual([outcome.nodes, outcome.failures, 10]);
    expect(
      replay(model, settings, tree.routeTo(nodesIn(tree, NodeState.solved)[0])).after.flat(),
    ).toEqual(outcome.solution);
    const failing = span(0, tree.count - 1).filter(
      (node) => replay(model, settings, tree.routeTo(node)).failure?.constraint >= 0,
    );
    // Limited discrepancy also fails solutions that an earlier pass has reported.
    if (algorithm !== 'limited-discrepancy')
      expect(failing).toEqual(nodesIn(tree, NodeState.failed));
  },
);

test('replaying to a node gives the domains that the engine had there', async () => {
  const anyModel = fc.oneof(
    models(POOLS.narrow),
    models(POOLS.wide),
    fc.constant(queensModel(queens(6))),
  );
  const tunings = fc.record({
    propagation: fc.constantFrom(...STRENGTHS),
    value: fc.constantFrom(...VALUE_ORDERS),
  });
  await fc.assert(
    fc.property(
      anyModel,
      tunings,
      fc.constantFrom(undefined, 'minimise', 'maximise'),
      (plain, tuning, sense) => {
        const model = { ...plain, objective: sense && { sense, variable: 1 } };
        const settings = completeSettings(tuning, 1);
        const trace = new Trace(10_000);
        const recorder = new Recorder(trace.append);
        const engine = new Engine(model, settings.propagation);
        const search = new DepthFirstSearch(engine, settings, 1, recorder);
        while (!search.exhausted && search.nodes < 60) {
          const state = search.step();
          recorder.flush();
          const { after, failure } = replay(model, settings, trace.tree.routeTo(search.nodes - 1));
          expect(failure !== undefined).toBe(state === NodeState.failed);
          if (!failure)
            expect(after).toEqual(
              model.variables.map((_, variable) => engine.domains.values(variable)),
            );
          if (!sense || state !== NodeState.solved) continue;
          recorder.improved(engine.domains.min(1));
          search.demandBetterThan(engine.domains.min(model.objective.variable));
        }
      },
    ),
  );
});

test('past the cap nothing more is recorded, and the counts stay exact', () => {
  const { tree, outcome } = record(
    queensModel(queens(8)),
    { propagation: 'pairwise', limit: 'all' },
    100,
  );
  expect([tree.count, outcome.nodes]).toEqual([100, 767]);
});

test('a local search replays to its solution, across restarts', () => {
  const { moves, outcome } = record(queensModel(queens(10)), { algorithm: 'hill-climbing' });
  expect([moves.count, moves.conflicts.at(-1), moves.valuesAfter(moves.count - 1)]).toEqual([
    outcome.moves + 1,
    0,
    outcome.solution,
  ]);
  expect(moves.variables.lastIndexOf(-1)).toBeGreaterThan(0);
});

test('the layout folds exactly the failed subtrees, and keeps each level in order', () => {
  const { tree } = record(queensModel(queens(8)), { propagation: 'pairwise', limit: 'all' });
  const placed = [...layOutTree(tree, true, new Set()).placed.values()];
  expect(placed.filter(({ node }) => tree.states[node] === NodeState.solved)).toHaveLength(92);
  expect(
    placed.reduce((sum, { node, folded }) => sum + (folded ? tree.end(node) - node : 1), 0),
  ).toBe(767);
  for (const level of Map.groupBy(placed, ({ depth }) => depth).values()) {
    expect(level.every(({ x }, index) => index === 0 || x - level[index - 1].x >= 1)).toBe(true);
  }
});

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { colouringModel } from '../../src/kinds/colouring/work/model.ts';
import { STRATEGIES } from '../../src/solver/learning/index.ts';
import { Learner } from '../../src/solver/learning/learner.ts';
import { seek } from '../../src/solver/learning/search.ts';
import { NodeState, Relation } from '../../src/solver/observer.ts';
import { Random } from '../../src/solver/random.ts';
import { Run } from '../../src/solver/run.ts';
import { completeSettings, STRENGTHS } from '../../src/solver/settings.ts';
import { solveModel } from '../../src/solver/solve.ts';
import { Recorder } from '../../src/solver/trace/recorder.ts';
import { Trace } from '../../src/solver/trace/trace.ts';
import { inspect } from '../../src/tasks/inspect.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { DIGITS, graphs, POOLS, SPARSE, tangles } from '../support/arbitraries.ts';
import { chromaticNumber, solutionsOf, span } from '../support/brute-force.ts';
import { isTrueOf } from '../support/facts.ts';
import { allPairs, graph, hajos, mycielski, queens } from '../support/puzzles.ts';

const anyModel = fc.oneof(...[DIGITS, POOLS.narrow, POOLS.narrow, SPARSE].map(tangles));
const halfOf = (random) => () => random.fraction() < 0.5;
const strengths = fc.constantFrom(...STRENGTHS);
const factsOf = (learner) =>
  learner.nogood.map((literal) => learner.reasoner.vocabulary.factOf(literal));
const meeting = (solutions, facts) =>
  solutions.filter((values) => facts.every((fact) => isTrueOf(fact, values)));

/** Runs to the end, and holds each lesson against the solutions that `isWanted` by then. */
function runChecked(model, algorithm, strength, isWanted = () => true) {
  const [solutions, found] = [solutionsOf(model), []];
  const run = new Run(completeSettings({ algorithm, limit: 'all' }, 1), {
    onSolution: (values) => found.push(values) > 0,
  });
  const learner = new Learner(model, strength);
  for (const state of STRATEGIES[algorithm](learner, run)) {
    if (state !== NodeState.failed) continue;
    const lost = meeting(solutions, factsOf(learner)).filter((values) => isWanted(values, run));
    expect(lost, 'a lesson that the model does not imply').toEqual([]);
  }
  expect(run.complete).toBe(true);
  return { solutions, found, objective: run.objective, learned: learner.counts.learned };
}

test('learning finds each solution once, and the model implies every lesson', async () => {
  let lessons = 0;
  const property = fc.property(anyModel, strengths, (model, strength) => {
    const { solutions, found, learned } = runChecked(model, 'learn', strength);
    expect(found.map(String).sort()).toEqual(solutions.map(String).sort());
    lessons += learned;
  });
  await fc.assert(property, { numRuns: 400 });
  expect(lessons).toBeGreaterThan(200);
});

test.each(['learn', 'lns'])(
  '%s proves the optimum, and no lesson cuts off a better solution',
  async (algorithm) => {
    const property = fc.property(
      anyModel,
      strengths,
      fc.constantFrom(1, -1),
      (model, strength, sign) => {
        const objective = { sense: sign > 0 ? 'maximise' : 'minimise', variable: 1 };
        const isBetter = ([, value], run) =>
          run.objective === undefined || sign * value > sign * run.objective;
        const result = runChecked({ ...model, objective }, algorithm, strength, isBetter);
        const ranked = result.solutions.map(([, value]) => value).sort((a, b) => sign * (b - a));
        expect(result.objective).toBe(ranked[0]);
      },
    );
    await fc.assert(property, { numRuns: 200 });
  },
);

test('under assumptions, it finds a solution that meets them, or a core of them that none meets', async () => {
  const guess = fc.tuple(fc.nat(4), fc.constantFrom(Relation.equal, Relation.different), fc.nat());
  const rounds = fc.array(fc.array(guess, { maxLength: 4 }), { minLength: 3 });
  const property = fc.property(anyModel, strengths, rounds, (model, strength, guesses) => {
    const [solutions, learner] = [solutionsOf(model), new Learner(model, strength)];
    for (const round of guesses) {
      const facts = round.map(([variable, relation, rank]) => {
        const { values } = model.variables[variable];
        return [variable, relation, values[rank % values.length]];
      });
      const reasoner = learner.unwind();
      const literals = facts.map((fact) => reasoner.literalOf(fact));
      learner.assume(literals);
      if ([...seek(learner)].at(-1) === NodeState.solved) {
        expect(meeting(solutions, facts)).toContainEqual(learner.solution());
      } else {
        expect(literals).toEqual(expect.arrayContaining(learner.nogood));
        const core = facts.filter((_, index) => learner.nogood.includes(literals[index]));
        expect(meeting(solutions, core)).toEqual([]);
      }
    }
  });
  await fc.assert(property, { numRuns: 200 });
});

test.each(STRENGTHS)('counts stay exact through restarts and forgetting, at %s', (propagation) => {
  const outcome = solvePuzzle(queens(10), { algorithm: 'learn', propagation, limit: 'all' });
  expect(outcome).toMatchObject({ solutions: 724, complete: true });
  expect(outcome.learned).toBeGreaterThan(2000);
});

test.each(['learn', 'lns'])(
  '%s finds the fewest colours that brute force finds',
  async (algorithm) => {
    const property = fc.property(graphs(), (puzzle) => {
      expect(solvePuzzle(puzzle, { algorithm }).objective ?? null).toBe(chromaticNumber(puzzle));
    });
    await fc.assert(property, { numRuns: 100 });
  },
);

test('lns says so when there is nothing to optimise', () => {
  expect(() => solvePuzzle(queens(4), { algorithm: 'lns' })).toThrow(/objective/);
});

test('auto proves what a Hajós graph needs, though no clique shows it', () => {
  for (const colours of [4, 5, 6]) {
    const outcome = solvePuzzle(hajos(colours, 25, new Random(colours)));
    expect(outcome).toMatchObject({ objective: colours, bound: colours, complete: true });
  }
});

test('auto raises the lower bound while it runs, and never past the truth', () => {
  const bounds = [];
  solvePuzzle(
    graph(125, allPairs(125).filter(halfOf(new Random(1)))),
    {},
    {
      onProgress: ({ bound, objective }) => bounds.push([bound, objective]),
      shouldStop: () => bounds.at(-1)?.[0] >= 12,
    },
  );
  expect(bounds.every(([bound, objective]) => bound < objective)).toBe(true);
  expect(bounds.at(-1)[0]).toBeGreaterThanOrEqual(12);
});

test('searches that take turns share one objective, and find no solution twice', () => {
  const differences = allPairs(8).map(
    (pair) => `m[${Math.max(...pair) + 1}] - m[${Math.min(...pair) + 1}]`,
  );
  const ruler = (longest, goal) => ({
    kind: 'model',
    source: `array[1..8] of var 0..${longest}: m; array[1..28] of var 1..${longest}: d;
      constraint m[1] = 0 /\\ alldifferent(d);
      ${differences.map((each, index) => `constraint d[${index + 1}] = ${each};`).join('')}
      solve ${goal};`,
  });
  const method = expect.stringContaining('clause learning');
  // The shortest Golomb ruler with eight marks is 34 long, and is unique up to reflection.
  expect(solvePuzzle(ruler(50, 'minimize m[8]'))).toMatchObject({
    objective: 34,
    complete: true,
    method,
  });
  expect(solvePuzzle(ruler(34, 'satisfy'), { limit: 5 })).toMatchObject({
    solutions: 2,
    complete: true,
    method,
  });
});

test.each(['learn', 'lns'])(
  'each node of %s can be shown again, in any order, with its lesson',
  (algorithm) => {
    const settings = completeSettings({ algorithm, propagation: 'pairwise' }, 1);
    const model = colouringModel(mycielski(4));
    const trace = new Trace();
    const observer = new Recorder(trace.append);
    const { nodes } = solveModel(model, settings, { observer });
    observer.flush();
    const { tree } = trace;
    expect([tree.count, tree.jumps.size > 0]).toEqual([nodes, true]);
    for (const node of new Random(1).shuffled(span(0, nodes - 1))) {
      const { failure, candidates } = inspect(model, settings, tree.routeTo(node));
      expect(failure !== undefined).toBe(tree.states[node] === NodeState.failed);
      if (failure) expect(failure.text).toMatch(/cannot (both |all )?hold|no better solution/);
      const fact = tree.branchTo(node);
      if (!failure && fact[0] >= 0)
        expect(candidates[fact[0]].every((value) => isTrueOf(fact, { [fact[0]]: value }))).toBe(
          true,
        );
    }
  },
);

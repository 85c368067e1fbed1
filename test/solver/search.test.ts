import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  applicableTo,
  BACKTRACKERS,
  completeSettings,
  RESTORATIONS,
  STRENGTHS,
  VALUE_ORDERS,
  VARIABLE_ORDERS,
} from '../../src/solver/settings.ts';
import { solveModel } from '../../src/solver/solve.ts';
import { DIGITS, models, POOLS } from '../support/arbitraries.ts';
import { solutionsOf, span } from '../support/brute-force.ts';

const tunings = fc
  .record({
    algorithm: fc.oneof(
      fc.constant('propagate'),
      fc.constantFrom('auto', 'learn', ...BACKTRACKERS),
    ),
    restore: fc.constantFrom(...RESTORATIONS),
    propagation: fc.constantFrom(...STRENGTHS),
    variable: fc.constantFrom(...VARIABLE_ORDERS),
    value: fc.constantFrom(...VALUE_ORDERS),
    lastConflict: fc.boolean(),
    restarts: fc.boolean(),
    seed: fc.nat(),
  })
  .map((asked) => applicableTo(asked.algorithm, asked));
const anyModel = fc.oneof(...[DIGITS, ...Object.values(POOLS)].map((pool) => models(pool)));

function run(model, asked, monitor = {}) {
  const found = [];
  const outcome = solveModel(model, completeSettings({ limit: 'all', ...asked }, 1), {
    onSolution: (solution) => found.push(solution) > 0,
    ...monitor,
  });
  return { ...outcome, found };
}

const free = (...domains) => ({
  variables: domains.map((values) => ({ name: 'x', min: values[0], max: values.at(-1), values })),
  constraints: [],
});

const pigeons = (count) => ({
  variables: span(1, count).map(() => ({ name: 'pigeon', min: 1, max: count - 1 })),
  constraints: [{ type: 'alldifferent', label: 'holes', scope: span(0, count - 1) }],
});

test('every complete algorithm, under every setting, finds exactly the solutions that brute force finds', async () => {
  await fc.assert(
    fc.property(anyModel, tunings, (model, tuning) => {
      const { found, complete } = run(model, tuning);
      expect(found.map(String).sort()).toEqual(solutionsOf(model).map(String).sort());
      expect(complete).toBe(true);
    }),
    { numRuns: 4000 },
  );
});

test('branch and bound finds the optimum that brute force finds', async () => {
  await fc.assert(
    fc.property(
      anyModel,
      tunings,
      fc.constantFrom('minimise', 'maximise'),
      (model, tuning, sense) => {
        const values = solutionsOf(model).map(([, second]) => second);
        const { objective, complete } = run(
          { ...model, objective: { sense, variable: 1 } },
          tuning,
        );
        const best = sense === 'minimise' ? Math.min(...values) : Math.max(...values);
        expect(objective).toBe(values.length > 0 ? best : undefined);
        expect(complete).toBe(true);
      },
    ),
  );
});

describe('value orders', () => {
  test.each([
    ['min', [1, 2, 4, 7, 9]],
    ['max', [9, 7, 4, 2, 1]],
    ['middle', [4, 7, 2, 1, 9]],
    ['split', [1, 2, 4, 7, 9]],
  ])('%s tries the values as %j', (value, order) => {
    expect(run(free([1, 2, 4, 7, 9]), { value }).found.flat()).toEqual(order);
  });

  test('split reaches a value in as many steps as it takes to halve the domain', () => {
    expect(run(free(span(1, 64)), { value: 'split', limit: 1 }).nodes).toBe(7);
  });

  test('random repeats for one seed and differs for another', () => {
    const order = (seed) =>
      run(free(span(1, 20)), { value: 'random', variable: 'random', seed }).found;
    expect(order(5)).toEqual(order(5));
    expect(order(5)).not.toEqual(order(6));
  });
});

describe('variable orders', () => {
  // The variable that is chosen first takes 1, which pushes its neighbours to 2.
  const star = {
    ...free([1, 2, 3], [1, 2, 3, 4], [1, 2, 3], [1, 2]),
    constraints: [0, 2, 3].map((leaf) => ({
      type: 'alldifferent',
      label: 'spoke',
      scope: [leaf, 1],
    })),
  };

  test.each([
    ['first-fail', [1, 2, 1, 1]],
    ['dom-deg', [2, 1, 2, 2]],
  ])('%s starts where its rule says', (variable, first) => {
    expect(run(star, { variable, limit: 1 }).solution).toEqual(first);
  });

  test('dom-wdeg learns to go straight to the part that fails', () => {
    const easy = span(0, 11).map(() => ({ name: 'easy', min: 1, max: 2 }));
    const pairs = span(0, 5).flatMap((pair) => span(1, 3).map(() => [2 * pair, 2 * pair + 1]));
    const model = {
      variables: [...easy, ...pigeons(4).variables],
      constraints: [...pairs, span(12, 15)].map((scope) => ({
        type: 'alldifferent',
        label: '',
        scope,
      })),
    };
    const nodes = (variable) => run(model, { propagation: 'pairwise', variable }).nodes;
    expect(nodes('dom-wdeg') * 5).toBeLessThan(nodes('dom-deg'));
  });
});

describe('limits', () => {
  test('a limit that cuts the search short leaves it incomplete', () => {
    expect(run(free([1, 2, 3]), { limit: 2 })).toMatchObject({ solutions: 2, complete: false });
  });

  test('running out of time is unknown, not unsatisfiable', () => {
    expect(run(pigeons(20), { propagation: 'pairwise', timeout: 0.02 })).toMatchObject({
      status: 'unknown',
      complete: false,
      interrupted: 'timeout',
    });
  });

  test('a run reports progress, and stops when asked', () => {
    const reports = [];
    const monitor = {
      onProgress: ({ nodes }) => reports.push(nodes),
      shouldStop: () => reports.length === 2,
    };
    expect(run(pigeons(20), { propagation: 'pairwise' }, monitor).interrupted).toBe('stopped');
    expect(reports[1]).toBeGreaterThan(reports[0]);
  });

  test('the search goes 100,000 levels deep', () => {
    const model = {
      variables: span(1, 100_000).map(() => ({ name: 'x', min: 1, max: 2 })),
      constraints: [],
    };
    expect(run(model, { variable: 'input-order', limit: 1 })).toMatchObject({
      solutions: 1,
      nodes: 100_001,
    });
  });
});

test('tuning selects propagate, and is refused beside auto', () => {
  expect(completeSettings({ value: 'max' }, 1)).toMatchObject({
    algorithm: 'propagate',
    propagation: 'global',
    variable: 'first-fail',
    value: 'max',
  });
  expect(() => completeSettings({ algorithm: 'auto', value: 'max' }, 1)).toThrow(/value.*auto/);
});

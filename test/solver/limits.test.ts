import { describe, expect, test } from 'vitest';
import { blankQueens } from '../../src/kinds/queens/puzzle.ts';
import { compile } from '../../src/minizinc/compile.ts';
import { Engine } from '../../src/solver/engine.ts';
import { ALGORITHMS, STRENGTHS } from '../../src/solver/settings.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { graph } from '../support/puzzles.ts';

const model = (source) => ({ kind: 'model', source });
const WIDE = 'array[1..3000] of var 1..100000: x;';
const PING_PONG = `var 1..100000: a; var 1..100000: b; ${WIDE}
  constraint a < b /\\ b < a; constraint forall(i in 1..3000)(x[i] <= a);`;
/** Far more than the limits below, and less than any of this work takes if left alone. */
const GENEROUS_MS = 1500;

function expectOutOfTime(puzzle, settings) {
  const outcome = solvePuzzle(puzzle, { timeout: 0.1, ...settings });
  expect(outcome).toMatchObject({ status: 'unknown', complete: false, interrupted: 'timeout' });
  expect(outcome.ms).toBeLessThan(GENEROUS_MS);
}

describe('a time limit ends', () => {
  test.each(STRENGTHS)('one long %s propagation, which proves nothing', (propagation) =>
    expectOutOfTime(model(PING_PONG), { propagation }),
  );

  test.each(ALGORITHMS)('%s on wide domains', (algorithm) =>
    expectOutOfTime(
      model(`${WIDE} constraint alldifferent(x) /\\ sum(x) = 4501499 + x[1]; solve maximize x[2];`),
      {
        algorithm,
      },
    ),
  );

  test('the building of ten million queens', () => expectOutOfTime(blankQueens(10_000_000)));

  test('the unrolling of a model', () =>
    expectOutOfTime(
      model(`${WIDE} constraint forall(i, j in 1..700 where i < j)(x[i] != x[j]);`),
      {},
    ));

  test('the covering of a dense graph by cliques', () => {
    const edges = [];
    for (let a = 0; a < 900; a++)
      for (let b = 0; b < a; b++) if ((a * b + a + b) % 11 !== 0) edges.push([b, a]);
    expectOutOfTime(graph(900, edges), { algorithm: 'propagate' });
  });
});

test('a stop in the middle of a propagation is no failure', () => {
  const stopAt = performance.now() + 300;
  const outcome = solvePuzzle(
    model(PING_PONG),
    {},
    { shouldStop: () => performance.now() > stopAt },
  );
  expect(outcome).toMatchObject({ status: 'unknown', failures: 0, interrupted: 'stopped' });
});

test('a level trails a bound once, however often it moves', () => {
  const { domains } = new Engine(compile('var 1..1000: x;'), 'global');
  const mark = domains.mark();
  for (let min = 2; min <= 900; min++) domains.removeBelow(0, min);
  expect(domains.mark() - mark).toBeLessThan(10);
  domains.restore(mark);
  expect([domains.min(0), domains.size(0)]).toEqual([1, 1000]);
});

import { expect, test } from 'vitest';
import { resized, toggled } from '../../src/kinds/queens/puzzle.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { isQueensSolution } from '../support/brute-force.ts';
import { queens } from '../support/puzzles.ts';

const PUBLISHED_COUNTS = [1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680, 14200, 73712, 365596];

test('1 to 14 queens have their published numbers of solutions', () => {
  const counts = PUBLISHED_COUNTS.map(
    (_, index) => solvePuzzle(queens(index + 1), { limit: 'all' }).solutions,
  );
  expect(counts).toEqual(PUBLISHED_COUNTS);
});

test.each([
  [8, 'input-order', 'pairwise', { nodes: 831, failures: 324 }],
  [8, 'input-order', 'global', { nodes: 761, failures: 289 }],
  [8, 'first-fail', 'pairwise', { nodes: 767, failures: 292 }],
  [8, 'first-fail', 'bounds', { nodes: 723, failures: 270 }],
  [8, 'first-fail', 'global', { nodes: 691, failures: 254 }],
  [12, 'first-fail', 'pairwise', { nodes: 232_163 }],
  [12, 'first-fail', 'global', { nodes: 181_755 }],
])(
  'all of %i queens, %s, %s, has the tree that Gecode has',
  (size, variable, propagation, counts) => {
    expect(solvePuzzle(queens(size), { variable, propagation, limit: 'all' })).toMatchObject(
      counts,
    );
  },
);

test.each([
  [20, 'pairwise', 77],
  [20, 'global', 49],
  [32, 'pairwise', 47],
  [32, 'global', 35],
  [33, 'pairwise', 31],
  [33, 'global', 31],
  [70, 'pairwise', 63],
  [70, 'global', 61],
])(
  'the first of %i queens at %s, on wider domains, takes the nodes that Gecode takes',
  (size, propagation, nodes) => {
    const outcome = solvePuzzle(queens(size), { propagation });
    expect(outcome.nodes).toBe(nodes);
    expect(isQueensSolution(outcome.solution)).toBe(true);
  },
);

test('placed queens stay, and blocked squares stay empty', () => {
  expect(solvePuzzle(queens(4, [], [[1, 2]]), { limit: 'all' })).toMatchObject({
    solutions: 1,
    solution: [3, 1, 4, 2],
  });
  expect(
    solvePuzzle(
      queens(8, [
        [1, 1],
        [2, 5],
      ]),
      { limit: 'all' },
    ).solution,
  ).toEqual([1, 5, 8, 6, 3, 7, 2, 4]);
});

test.each([
  [
    'share a column',
    queens(8, [
      [1, 1],
      [1, 5],
    ]),
  ],
  [
    'share a diagonal',
    queens(40, [
      [1, 1],
      [3, 3],
    ]),
  ],
  ['stand on a blocked square', queens(8, [[1, 1]], [[1, 1]])],
])('there is no solution if placed queens %s', (_, puzzle) => {
  expect(solvePuzzle(puzzle).status).toBe('unsatisfiable');
});

test('tree search refuses more than 2,000 queens', () => {
  expect(() => solvePuzzle(queens(2001), { algorithm: 'propagate' })).toThrow(/limit of 2,000/);
});

test('a square holds a queen or a block, and shrinking the board drops what falls off', () => {
  const blocked = toggled(
    queens(8, [
      [2, 2],
      [8, 1],
    ]),
    'blocked',
    [2, 2],
  );
  expect(blocked).toEqual(queens(8, [[8, 1]], [[2, 2]]));
  expect(resized(blocked, 7)).toEqual(queens(7, [], [[2, 2]]));
});

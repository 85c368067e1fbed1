import { describe, expect, test } from 'vitest';
import { clashingCells, gridOf } from '../../src/kinds/sudoku/grid.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { corpusLines, hasCorpus } from '../support/corpus.ts';
import { FOUR, FOUR_SOLVED, NINE, NINE_SOLVED, sudoku } from '../support/puzzles.ts';

const WAYS = [
  {},
  { propagation: 'pairwise' },
  { propagation: 'bounds' },
  { propagation: 'global' },
];

describe.each(WAYS)('with %j', (settings) => {
  test.each([
    [FOUR, FOUR_SOLVED],
    [NINE, NINE_SOLVED],
  ])('%s has its one known solution', (line, solved) => {
    const { solution, solutions, complete } = solvePuzzle(sudoku(line), settings);
    expect([solution.join(''), solutions, complete]).toEqual([solved, 1, true]);
  });

  test('the empty 4×4 grid has 288 solutions', () => {
    expect(solvePuzzle(sudoku('.'.repeat(16)), { ...settings, limit: 'all' }).solutions).toBe(288);
  });

  test('clashing givens have no solution', () => {
    expect(solvePuzzle(sudoku(`11${'.'.repeat(79)}`), settings).status).toBe('unsatisfiable');
  });

  test.skipIf(!hasCorpus)('all 43 published solution counts hold', () => {
    const cases = corpusLines('sudoku/counts.txt').map((line) => line.split(':'));
    const counts = cases.map(
      ([line]) => solvePuzzle(sudoku(line), { ...settings, limit: 'all' }).solutions,
    );
    expect(counts).toHaveLength(43);
    expect(counts).toEqual(cases.map(([, count]) => Number(count)));
  });
});

test.skipIf(!hasCorpus).each([
  ['top95', 'pairwise', 969_999],
  ['top95', 'global', 3277],
  ['hard375', 'pairwise', 2_460_275],
  ['hard375', 'global', 192_123],
])('%s at %s takes the %i nodes that Gecode takes', (file, propagation, nodes) => {
  const runs = corpusLines(`sudoku/${file}.txt`).map((line) =>
    solvePuzzle(sudoku(line), { propagation }),
  );
  expect(runs.reduce((sum, run) => sum + run.nodes, 0)).toBe(nodes);
});

test('both ends of a clash are marked, in a row, a column or a box', () => {
  expect(clashingCells(gridOf({ size: 4 }), sudoku('1..1.2..3...3..4').givens)).toEqual([
    0, 3, 8, 12,
  ]);
  expect(clashingCells(gridOf({ size: 4 }), sudoku('2....2..........').givens)).toEqual([0, 5]);
});

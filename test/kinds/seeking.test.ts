import { describe, expect, test } from 'vitest';
import { ConflictOptimiser } from '../../src/kinds/colouring/work/auto/seeking/conflict-optimiser.ts';
import { Duet } from '../../src/kinds/colouring/work/auto/seeking/duet.ts';
import { Seeker } from '../../src/kinds/colouring/work/auto/seeking/index.ts';
import { adjacencyOf } from '../../src/kinds/colouring/work/graph.ts';
import { Random } from '../../src/solver/random.ts';
import { allPairs } from '../support/puzzles.ts';

const METHODS = {
  'the conflict optimiser': (graph, k, start, random) =>
    new ConflictOptimiser(graph, k, start, [0], random),
  'the duet': (graph, k, start, random) => new Duet(graph, k, start, random),
};

/** Vertices that are equal modulo k are never joined, so k colours are enough. */
function planted(count, k, density, random) {
  const edges = allPairs(count).filter(([a, b]) => a % k !== b % k && random.fraction() < density);
  return adjacencyOf(count, edges);
}

function expectColouring(graph, colours, least, most) {
  expect(colours).toHaveLength(graph.length);
  expect(colours.every((colour) => colour >= least && colour <= most)).toBe(true);
  const clashes = (row, vertex) => row.some((other) => colours[other] === colours[vertex]);
  expect(graph.some(clashes)).toBe(false);
}

function run(method, moves) {
  for (let left = moves; left > 0 && !method.isSolved; left--) method.step();
  return method.isSolved;
}

describe.each(Object.entries(METHODS))('%s', (_, build) => {
  test.each([
    [40, 3, 0.3],
    [80, 6, 0.5],
    [60, 20, 0.9],
    [300, 5, 0.03],
  ])('finds a colouring planted in %i vertices with %i colours', (count, k, density) => {
    for (let seed = 1; seed <= 5; seed++) {
      const random = new Random(seed);
      const graph = planted(count, k, density, random);
      const method = build(graph, k, [...graph.keys()], random);
      expect(run(method, 500_000)).toBe(true);
      expectColouring(graph, [...method.colours], 0, k - 1);
    }
  });

  test.each([1, 2, 7])('never fits %i colours to a clique of one more', (k) => {
    const graph = adjacencyOf(k + 1, allPairs(k + 1));
    expect(run(build(graph, k, [...graph.keys()], new Random(k)), 50_000)).toBe(false);
  });
});

describe('a seeker', () => {
  function seekInTurns(seed) {
    const random = new Random(seed);
    const graph = planted(150, 8, 0.35, random);
    const seeker = new Seeker(graph, 8, [...graph.keys()], [0], random);
    let colours;
    for (let turn = 0; turn < 10_000 && !colours; turn++) colours = seeker.seek(200);
    return { graph, colours, moves: seeker.moves };
  }

  test('goes on from turn to turn, and counts colours from one', () => {
    const { graph, colours, moves } = seekInTurns(1);
    expectColouring(graph, colours, 1, 8);
    expect(moves).toBeGreaterThan(0);
  });

  test('does the same for the same seed', () => {
    expect(seekInTurns(2)).toEqual(seekInTurns(2));
  });

  test('finds nothing where its clique is larger than k', () => {
    const graph = adjacencyOf(5, allPairs(5));
    const all = [...graph.keys()];
    expect(new Seeker(graph, 4, all, all, new Random(1)).seek(30_000)).toBeUndefined();
  });
});

// Whatever `auto` picks must agree with the general engine.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestClique } from '../../src/kinds/colouring/work/auto/clique.ts';
import { kernelOf } from '../../src/kinds/colouring/work/auto/kernel.ts';
import { mycielskiBound } from '../../src/kinds/colouring/work/auto/mycielski.ts';
import { adjacencyOf, greedyColouring } from '../../src/kinds/colouring/work/graph.ts';
import { Random } from '../../src/solver/random.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { isColouring, isQueensSolution, span } from '../support/brute-force.ts';
import {
  allPairs,
  graph,
  mycielski,
  NINE_SOLVED,
  queens,
  renumbered,
  sudoku,
} from '../support/puzzles.ts';

function solutionsBy(puzzle, settings) {
  const found = [];
  const { complete, solutions } = solvePuzzle(
    puzzle,
    { limit: 'all', ...settings },
    { onSolution: (values) => found.push(String(values)) > 0 },
  );
  return { complete, solutions, found: found.sort() };
}

const expectAgreement = (puzzle) =>
  void expect(solutionsBy(puzzle, {})).toEqual(solutionsBy(puzzle, { propagation: 'global' }));

/** Dense enough, at up to 22 vertices, that the greedy bounds often differ. */
const randomGraphs = fc
  .tuple(fc.integer({ min: 6, max: 22 }), fc.integer({ min: 15, max: 75 }), fc.nat())
  .map(([count, percent, seed]) => {
    const random = new Random(seed);
    return graph(
      count,
      allPairs(count).filter(() => random.below(100) < percent),
      null,
      seed % 3 === 0 ? { 0: 4, 1: 1 + (seed % 5), 2: 4 } : {},
    );
  });
const fewestByEngine = (puzzle) => solvePuzzle(puzzle, { breakSymmetry: true }).objective;

test('sudoku on bit masks finds the solutions that the engine finds', async () => {
  const cell = fc.nat(80);
  const digit = fc.integer({ min: 1, max: 9 });
  const changes = fc.record({
    kept: fc.subarray(span(0, 80), { minLength: 30, maxLength: 40 }),
    slip: fc.option(fc.tuple(cell, digit), { freq: 2 }),
    struck: fc.array(fc.tuple(cell, digit)),
  });
  await fc.assert(
    fc.property(changes, ({ kept, slip, struck }) => {
      const puzzle = sudoku(
        [...NINE_SOLVED]
          .map((own, index) => (index === slip?.[0] ? slip[1] : kept.includes(index) ? own : '.'))
          .join(''),
      );
      const candidates = span(0, 80).map((index) =>
        span(1, 9).filter((own) => !struck.some((pair) => String(pair) === `${index},${own}`)),
      );
      expectAgreement(struck.length > 0 ? { ...puzzle, candidates } : puzzle);
    }),
  );
});

describe('queens', () => {
  test('on bit masks finds the solutions that the engine finds, mirrored or not', async () => {
    const boards = fc.integer({ min: 1, max: 9 }).chain((size) => {
      const squares = (maxLength) =>
        fc.array(fc.tuple(fc.integer({ min: 1, max: size }), fc.integer({ min: 1, max: size })), {
          maxLength,
        });
      return fc.tuple(squares(2), squares(6), fc.boolean()).map(([placed, blocked, mirror]) =>
        mirror
          ? queens(
              size,
              size % 2 && placed[0] ? [[placed[0][0], (size + 1) / 2]] : [],
              blocked.flatMap(([column, row]) => [
                [column, row],
                [column, size + 1 - row],
              ]),
            )
          : queens(size, placed, blocked),
      );
    });
    await fc.assert(fc.property(boards, expectAgreement), { numRuns: 600 });
  });

  test('by local search gives different solutions, around the givens', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 19, max: 300 }), fc.nat(), (size, seed) => {
        const { found } = solutionsBy(queens(size, [[3, 7]], [[1, 1]]), { limit: 3, seed });
        const boards = found.map((rows) => rows.split(',').map(Number));
        expect(new Set(found).size).toBe(3);
        expect(
          boards.every((rows) => isQueensSolution(rows) && rows[2] === 7 && rows[0] !== 1),
        ).toBe(true);
      }),
      { numRuns: 60 },
    );
  });

  test('falls back on tree search to prove that a completion is unique, or that there is none', () => {
    const rows = solvePuzzle(queens(24), { propagation: 'global' }).solution;
    const placed = rows.slice(0, 20).map((row, index) => [index + 1, row]);
    for (const puzzle of [
      queens(24, placed),
      queens(
        24,
        [],
        span(1, 24)
          .map((column) => [column, 5])
          .slice(0, 24)
          .concat(span(1, 24).map((row) => [9, row])),
      ),
    ]) {
      expect(solutionsBy(puzzle, { limit: 50 })).toEqual(
        solutionsBy(puzzle, { propagation: 'global' }),
      );
    }
  });
});

describe('colouring', () => {
  test('proves the fewest colours that the engine proves, and answers for each k as it does', async () => {
    await fc.assert(
      fc.property(randomGraphs, (puzzle) => {
        const fewest = fewestByEngine(puzzle);
        const { objective, complete, solution } = solvePuzzle(puzzle);
        expect([objective, complete]).toEqual([fewest, true]);
        if (!solution) return;
        expect([isColouring(puzzle, solution), new Set(solution).size]).toEqual([true, fewest]);
        if (fewest > 1)
          expect(solvePuzzle({ ...puzzle, colours: fewest - 1 }).status).toBe('unsatisfiable');
        const { found } = solutionsBy({ ...puzzle, colours: fewest + 1 }, { limit: 2 });
        expect(new Set(found).size).toBe(2);
        expect(found.every((colours) => isColouring(puzzle, colours.split(',').map(Number)))).toBe(
          true,
        );
      }),
    );
  });

  test('its clique is a maximum one, its bound is never too high, and its kernel loses nothing', async () => {
    await fc.assert(
      fc.property(randomGraphs, ({ vertices, edges }) => {
        const plain = graph(vertices.length, edges);
        const adjacency = adjacencyOf(vertices.length, edges);
        const fewest = fewestByEngine(plain);
        const largestWithin = (candidates) =>
          Math.max(
            0,
            ...candidates.map(
              (vertex, index) =>
                1 +
                largestWithin(
                  candidates.slice(index + 1).filter((other) => adjacency[vertex].includes(other)),
                ),
            ),
          );
        const clique = largestClique(adjacency).vertices;
        expect(
          allPairs(clique.length).every(([a, b]) => adjacency[clique[a]].includes(clique[b])),
        ).toBe(true);
        expect(clique.length).toBe(largestWithin([...adjacency.keys()]));
        expect(mycielskiBound(adjacency)).toBeLessThanOrEqual(fewest);

        const { components, rest } = kernelOf(adjacency, fewest);
        const hard = new Set(components.flat());
        const { solution } = solvePuzzle(
          graph(
            vertices.length,
            edges.filter((edge) => edge.every((end) => hard.has(end))),
            fewest,
          ),
          { breakSymmetry: true },
        );
        const colours = greedyColouring(
          adjacency,
          rest,
          solution.map((colour, vertex) => (hard.has(vertex) ? colour : 0)),
        );
        expect([isColouring(plain, colours), Math.max(...colours)]).toEqual([true, fewest]);
      }),
      { numRuns: 150 },
    );
  });

  test.each([1, 2, 3])(
    'Mycielski’s graph for 8 colours is proved without search, renumbered by seed %i',
    (seed) => {
      expect(
        solvePuzzle(renumbered(mycielski(8), new Random(seed)), { timeout: 20 }),
      ).toMatchObject({ objective: 8, complete: true, nodes: 0 });
    },
  );
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/minizinc/compile.ts';
import { traceAc3 } from '../../src/solver/ac3.ts';
import { LubySchedule } from '../../src/solver/search/restarts.ts';
import { ALGORITHMS, completeSettings, LOCAL_SEARCHES } from '../../src/solver/settings.ts';
import { solveModel } from '../../src/solver/solve.ts';
import { ac3StateBefore } from '../../src/solver/trace/ac3-trace.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { graphs, models, POOLS } from '../support/arbitraries.ts';
import {
  domainsOf,
  holds,
  isColouring,
  isQueensSolution,
  solutionsOf,
  span,
} from '../support/brute-force.ts';
import { FIXTURES } from '../support/corpus.ts';
import {
  FOUR,
  FOUR_SOLVED,
  graph,
  mycielski,
  PETERSEN,
  queens,
  sudoku,
} from '../support/puzzles.ts';

const typed = (name) => ({
  kind: 'model',
  source: readFileSync(join(FIXTURES, 'models', `${name}.mzn`), 'utf8'),
});

/** The values on the way to each jump, and the level that it lands on. */
function jumpsOf(puzzle, settings) {
  const [path, jumps] = [[], []];
  const observer = {
    node: (depth, _variable, _relation, value) => path.splice(depth, Infinity, value),
    jump: (depth) => jumps.push({ from: path.slice(1, -1).join(' '), depth }),
  };
  solvePuzzle(puzzle, settings, { observer });
  return jumps;
}

describe('looking back', () => {
  test.each([
    ['backtracking', 2016, 46_752],
    ['gaschnig-backjumping', 1864, 41_862],
    ['conflict-backjumping', 1828, 41_128],
    ['backmarking', 944, 12_308],
    ['graph-backjumping', 2016, 46_752],
  ])('%s makes %i checks on 6 queens and %i on 8', (algorithm, ...checks) => {
    expect(
      [6, 8].map((size) => solvePuzzle(queens(size), { algorithm, limit: 'all' }).checks),
    ).toEqual(checks);
  });

  test('from 1 3 5 2 4, Gaschnig’s rule jumps to queen 4, and the graph never jumps', () => {
    expect(jumpsOf(queens(8), { algorithm: 'gaschnig-backjumping' })).toContainEqual({
      from: '1 3 5 2 4',
      depth: 4,
    });
    expect(jumpsOf(queens(8), { algorithm: 'graph-backjumping', limit: 'all' })).toEqual([]);
  });

  test.each(['graph-backjumping', 'gaschnig-backjumping', 'conflict-backjumping'])(
    '%s does not thrash',
    (algorithm) => {
      // A = 1 fails against all ten values of E: for each of 1,000 settings of B, C and D, or just once.
      expect(solvePuzzle(typed('thrashing'), { algorithm: 'backtracking' }).checks).toBe(10_001);
      expect(solvePuzzle(typed('thrashing'), { algorithm }).checks).toBe(11);
    },
  );

  test('backmarking visits the same nodes as backtracking, with fewer checks', () => {
    const [plain, marked] = ['backtracking', 'backmarking'].map((algorithm) =>
      solvePuzzle(typed('redundant-work'), { algorithm, limit: 'all' }),
    );
    expect(marked.nodes).toBe(plain.nodes);
    expect(marked.checks).toBeLessThan(plain.checks / 2);
  });

  test('limited discrepancy meets solutions in order of how far they stray', () => {
    const found = [];
    const model = {
      variables: span(1, 3).map(() => ({ name: 'x', min: 0, max: 1 })),
      constraints: [],
    };
    solveModel(model, completeSettings({ algorithm: 'limited-discrepancy', limit: 'all' }, 1), {
      onSolution: (values) => found.push(values.join('')) > 0,
    });
    expect(found).toEqual(['000', '001', '010', '100', '011', '101', '110', '111']);
  });
});

const WITHOUT_AN_OBJECTIVE = ALGORITHMS.filter((algorithm) => algorithm !== 'lns');

test.each(WITHOUT_AN_OBJECTIVE)('%s solves every kind', (algorithm) => {
  expect(solvePuzzle(sudoku(FOUR), { algorithm }).solution.join('')).toBe(FOUR_SOLVED);
  expect(isQueensSolution(solvePuzzle(queens(6), { algorithm }).solution)).toBe(true);
  expect(solvePuzzle(graph(10, PETERSEN), { algorithm, timeout: 20 }).objective).toBe(3);
  expect(solvePuzzle(typed('coefficients'), { algorithm }).solution).toEqual([7, 1]);
});

test.each(ALGORITHMS.slice(1))('%s stops when asked', (algorithm) => {
  const outcome = solvePuzzle(
    { ...mycielski(7), colours: 6 },
    { algorithm },
    { shouldStop: () => true },
  );
  expect(outcome).toMatchObject({ status: 'unknown', interrupted: 'stopped' });
});

describe('refinements of propagating search', () => {
  test('the restart schedule is Luby’s', () => {
    const schedule = new LubySchedule();
    const restarts = span(1, 3200).filter((failures) => schedule.isDue(failures));
    expect(restarts.map((at, index) => (at - (restarts[index - 1] ?? 0)) / 100)).toEqual([
      1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8,
    ]);
  });

  test('restarts neither lose nor repeat a solution', () => {
    const puzzle = queens(
      13,
      [],
      span(1, 13)
        .flatMap((column) =>
          span(1, 13)
            .filter((row) => (column * row) % 5 === 1 || (column + row) % 7 === 0)
            .map((row) => [column, row]),
        )
        .concat(
          span(2, 13).map((column) => [column, column - 1]),
          span(1, 9).map((row) => [13, row]),
          span(4, 13).map((row) => [12, row]),
        ),
    );
    const run = (settings) => {
      const [found, roots] = [[], []];
      const observer = { node: (_depth, variable) => variable < 0 && roots.push(variable) };
      solvePuzzle(
        puzzle,
        { propagation: 'pairwise', limit: 'all', ...settings },
        { observer, onSolution: (rows) => found.push(String(rows)) > 0 },
      );
      return { found: found.sort(), restarts: roots.length - 1 };
    };
    const runs = span(1, 6).map((seed) =>
      run({ restarts: true, variable: 'random', value: 'random', seed }),
    );
    expect(runs.some(({ restarts }) => restarts > 0)).toBe(true);
    for (const { found } of runs) expect(found).toEqual(run({}).found);
  });

  test('last-conflict goes back to the variable that failed, and so thrashes less', () => {
    const free = span(0, 7)
      .map((index) => `var 1..2: free${index};`)
      .join('');
    const source = `${free} array[1..4] of var 1..3: x; constraint alldifferent(x);`;
    const nodes = (lastConflict) =>
      solvePuzzle(
        { kind: 'model', source },
        { propagation: 'pairwise', variable: 'input-order', lastConflict },
      ).nodes;
    expect(nodes(true) * 2).toBeLessThan(nodes(false));
  });

  test('breaking the mirror leaves half of the solutions', () => {
    const settings = { breakSymmetry: true, variable: 'input-order', limit: 'all' };
    expect(solvePuzzle(queens(8), settings)).toMatchObject({
      solutions: 46,
      solution: [1, 5, 8, 6, 3, 7, 2, 4],
    });
    expect(solvePuzzle(queens(9), settings).solutions).toBe(176);
    expect(solvePuzzle(queens(8, [[1, 8]]), settings).solutions).toBe(4);
  });

  test('breaking colour symmetry leaves one colouring of each shape, around whatever is given', async () => {
    await fc.assert(
      fc.property(graphs(6), fc.integer({ min: 2, max: 4 }), (open, colours) => {
        const puzzle = { ...open, colours };
        const given = puzzle.vertices.map(({ given }) => given);
        const shapes = (breakSymmetry) => {
          const found = [];
          const shapeOf = (values) =>
            String(
              values.map((value) => (given.includes(value) ? `=${value}` : values.indexOf(value))),
            );
          solvePuzzle(
            puzzle,
            { breakSymmetry, limit: 'all' },
            { onSolution: (values) => found.push(shapeOf(values)) > 0 },
          );
          return found.sort();
        };
        expect(shapes(true)).toEqual([...new Set(shapes(false))]);
      }),
    );
  });
});

describe.each(LOCAL_SEARCHES)('%s', (algorithm) => {
  test('gives only answers that an independent checker accepts, and never says there is none', async () => {
    let solved = 0;
    await fc.assert(
      fc.property(models(POOLS.narrow), fc.nat(), (model, seed) => {
        const { status, solution } = solveModel(
          model,
          completeSettings({ algorithm, seed, maxMoves: 200 }, 1),
        );
        expect(status).toBe(solution ? 'solved' : 'unknown');
        if (!solution) return;
        solved++;
        expect(model.constraints.every((constraint) => holds(constraint, solution))).toBe(true);
        expect(
          domainsOf(model).every((values, variable) => values.includes(solution[variable])),
        ).toBe(true);
      }),
    );
    expect(solved).toBeGreaterThan(50);
  });

  test('keeps its count of conflicts right, never moves a given, and stops at its move limit', () => {
    const puzzle = graph(23, mycielski(5).edges, 4, { 0: 2, 7: 1 });
    let values;
    const check = (conflicts) => {
      expect(conflicts).toBe(puzzle.edges.filter(([a, b]) => values[a] === values[b]).length);
      expect([values[0], values[7]]).toEqual([2, 1]);
    };
    const observer = {
      start: (first, conflicts) => ((values = [...first]), check(conflicts)),
      move: (variable, value, conflicts) => ((values[variable] = value), check(conflicts)),
    };
    expect(solvePuzzle(puzzle, { algorithm, maxMoves: 300 }, { observer })).toMatchObject({
      status: 'unknown',
      moves: 300,
    });
    expect(
      isColouring(puzzle, solvePuzzle({ ...puzzle, colours: 5 }, { algorithm }).solution),
    ).toBe(true);
  });
});

test('min-conflicts places 20,000 queens', () => {
  expect(
    isQueensSolution(solvePuzzle(queens(20_000), { algorithm: 'min-conflicts' }).solution),
  ).toBe(true);
});

test.each([
  [
    { algorithm: 'backtracking', propagation: 'global' },
    /“propagation global” does not apply to backtracking: it checks/,
  ],
  [{ algorithm: 'backmarking', value: 'split' }, /cannot split/],
  [{ algorithm: 'tabu', limit: 'all' }, /cannot count/],
  [{ algorithm: 'min-conflicts', tenure: 3 }, /no tabu list/],
  [{ algorithm: 'hill-climbing', restarts: true }, /“restarts” does not apply/],
  [{ walkProbability: 0.1 }, /“walk-probability 0.1”.*no random walk/],
])('%j is refused with the reason', (asked, reason) => {
  expect(() => completeSettings(asked, 1)).toThrow(reason);
});

describe('AC-3', () => {
  test('makes the textbook’s five revisions', () => {
    const { arcs, revisions } = traceAc3(compile(typed('ac3').source));
    const named = (arc) => `x${arcs[arc].from + 1},x${arcs[arc].to + 1}`;
    expect(
      revisions.map(({ arc, removed, queued }) => [named(arc), removed, queued.map(named)]),
    ).toEqual([
      ['x1,x2', [], []],
      ['x2,x1', [], []],
      ['x2,x3', [3], ['x1,x2']],
      ['x3,x2', [1], []],
      ['x1,x2', [3], []],
    ]);
  });

  test('loses no solution, and ends with every arc consistent', async () => {
    await fc.assert(
      fc.property(models(POOLS.narrow, ['linear', 'table']), (model) => {
        const trace = traceAc3(model);
        const { domains } = ac3StateBefore(trace, trace.revisions.length);
        for (const values of solutionsOf(model))
          expect(values.every((value, x) => domains[x].includes(value))).toBe(true);
        if (domains.some(({ length }) => length === 0)) return;
        for (const { from, to, constraint } of trace.arcs) {
          const supported = (value) =>
            domains[to].some((other) =>
              holds(model.constraints[constraint], { [from]: value, [to]: other }),
            );
          expect(domains[from].every(supported)).toBe(true);
        }
      }),
    );
  });
});

import * as fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { tableCsv } from '../../src/files/csv.ts';
import { Random } from '../../src/solver/random.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { writePuzzle } from '../../src/tasks/write.ts';
import { graphs } from '../support/arbitraries.ts';
import { span } from '../support/brute-force.ts';
import { hasMiniZinc, miniZincCount } from '../support/minizinc.ts';
import { graph, NINE, PETERSEN, queens, sudoku } from '../support/puzzles.ts';
import { read } from '../support/reading.ts';

const readBack = (puzzle, format, name = 'A name') =>
  read(writePuzzle(puzzle, name, format).text).puzzles.map((found) => found.puzzle);

const AWKWARD = [
  '"]; x -- y; //',
  '\\',
  '\\N',
  '<b>&amp;</b>',
  'a -- b',
  '# 1',
  '% a',
  'a, b',
  'a:',
  'subgraph',
  '=1+1',
  'Zoë',
  '-',
  '*/ var 1..2: x;',
  'p edge 1 1',
  'queens:8',
  '12',
  'Q',
];

const sudokus = fc.constantFrom(4, 9).chain((size) =>
  fc
    .array(fc.oneof(fc.constant(0), fc.nat(size)), {
      minLength: size * size,
      maxLength: size * size,
    })
    .map((givens) => ({ kind: 'sudoku', size, givens })),
);
const namedGraphs = fc
  .tuple(
    graphs(8),
    fc.shuffledSubarray(AWKWARD, { minLength: 8 }),
    fc.option(fc.integer({ min: 1, max: 9 })),
  )
  .map(([puzzle, names, colours]) => ({
    ...puzzle,
    colours,
    vertices: puzzle.vertices.map((vertex, index) => ({
      ...vertex,
      name: names[index],
      at: { x: 10 * index - 0.5, y: 3 - index },
    })),
  }));

describe('whatever a format can hold reads back unchanged', () => {
  test.each(['line', 'grid', 'cages'])('a sudoku as %s', async (format) => {
    await fc.assert(
      fc.property(sudokus, (puzzle) => void expect(readBack(puzzle, format)).toEqual([puzzle])),
    );
  });

  test('pencil marks as a grid, and cages as cages', async () => {
    await fc.assert(
      fc.property(
        sudokus.filter(({ givens }) => givens.includes(0)),
        fc.nat(),
        (puzzle, seed) => {
          const random = new Random(seed);
          const some = () => [
            1 + random.below(2),
            ...span(3, puzzle.size).filter((digit) => digit === 4 || random.below(2)),
          ];
          const marked = {
            ...puzzle,
            candidates: puzzle.givens.map((given) => (given ? [given] : some())),
          };
          const caged = {
            ...puzzle,
            cages: [{ sum: 5, cells: [0, 1 + random.below(15)] }],
          };
          expect([...readBack(marked, 'grid'), ...readBack(caged, 'cages')]).toEqual([
            marked,
            caged,
          ]);
        },
      ),
    );
  });

  test('queens as a board', async () => {
    const boards = fc.integer({ min: 1, max: 10 }).chain((size) =>
      fc
        .array(fc.constantFrom('.', '.', '.', 'Q', 'x'), {
          minLength: size * size,
          maxLength: size * size,
        })
        .map((squares) => {
          const holding = (mark) =>
            squares.flatMap((own, cell) =>
              own === mark ? [[(cell % size) + 1, Math.floor(cell / size) + 1]] : [],
            );
          return queens(size, holding('Q'), holding('x'));
        }),
    );
    await fc.assert(
      fc.property(
        boards,
        fc.constantFrom(...AWKWARD),
        (puzzle, name) => void expect(readBack(puzzle, 'board', name)).toEqual([puzzle]),
      ),
    );
  });

  test('a graph as DOT, with its names, places and colours', async () => {
    await fc.assert(
      fc.property(
        namedGraphs,
        fc.constantFrom(...AWKWARD),
        (puzzle, name) => void expect(readBack(puzzle, 'dot', name)).toEqual([puzzle]),
      ),
    );
  });

  test('a graph as an edge list with its names, and as DIMACS without', async () => {
    await fc.assert(
      fc.property(namedGraphs, ({ vertices, ...puzzle }) => {
        const [[listed], [numbered]] = ['edges', 'dimacs'].map((format) =>
          readBack({ ...puzzle, vertices }, format),
        );
        expect([listed.vertices, listed.edges]).toEqual([
          vertices.map(({ name }) => ({ name })),
          puzzle.edges,
        ]);
        expect([numbered.vertices.length, numbered.edges]).toEqual([vertices.length, puzzle.edges]);
      }),
    );
  });
});

test('a format says what it cannot hold, and the wrong kind is refused', () => {
  expect(writePuzzle(graph(2, [], 3), 'G', 'col').warning).toBe(
    'This format cannot hold the names of vertices or the number of colours.',
  );
  expect(() => writePuzzle(queens(4), 'Q', 'dot')).toThrow('Choose board, minizinc or svg');
});

describe.each([
  ['a sudoku with several solutions', sudoku(NINE.replace('2', '.'))],
  [
    'a 4×4 with cages and marks',
    {
      ...sudoku('.'.repeat(16)),
      cages: [{ sum: 6, cells: [0, 1, 4] }],
      candidates: span(0, 15).map((cell) => (cell === 15 ? [1, 4] : span(1, 4))),
    },
  ],
  ['queens with givens', queens(8, [[2, 3]], [[1, 1]])],
  ['a graph with a given colour', graph(10, PETERSEN, 3, { 2: 7 })],
  [
    'a model with no include',
    {
      kind: 'model',
      source: 'array[1..3] of var 1..4: x; constraint alldifferent(x); solve satisfy;',
    },
  ],
])('%s, as MiniZinc,', (_, puzzle) => {
  const { text } = writePuzzle(puzzle, 'x\nconstraint false;', 'minizinc');
  const countOf = (own) => solvePuzzle(own, { limit: 'all' }).solutions;

  test('reads back as a model with as many solutions', () => {
    expect(countOf(read(text).puzzles[0].puzzle)).toBe(countOf(puzzle));
    expect(countOf(puzzle)).toBeGreaterThan(1);
  });

  test.skipIf(!hasMiniZinc)('has as many solutions in MiniZinc itself', () => {
    expect(miniZincCount(text)).toBe(countOf(puzzle));
  });
});

test('the fewest colours are the objective of the exported model', () => {
  expect(solvePuzzle(readBack(graph(10, PETERSEN, null, { 0: 9 }), 'minizinc')[0]).objective).toBe(
    3,
  );
});

test('names stay text in SVG', () => {
  const puzzle = { ...graph(0, []), vertices: AWKWARD.map((name) => ({ name })) };
  const { text } = writePuzzle(puzzle, '</title><script>\x00', 'svg');
  expect(XMLValidator.validate(text)).toBe(true);
  expect(new XMLParser({ parseTagValue: false }).parse(text).svg.text).toEqual(AWKWARD);
});

test.each([
  sudoku(NINE),
  queens(8),
  queens(100),
  { kind: 'model', source: 'var 1..3: x; var 1..3: y; constraint x < y;' },
])('a solved $kind draws as valid SVG', (puzzle) => {
  const [plain, solved] = [false, true].map(
    (withSolution) => writePuzzle(puzzle, 'P', 'svg', withSolution).text,
  );
  expect([XMLValidator.validate(solved), solved === plain]).toEqual([true, false]);
});

test('names stay text in a spreadsheet, and numbers stay numbers', () => {
  expect(tableCsv([['=1+1', ' @x', '-a', 'a,"b"', -3]])).toBe(
    `"'=1+1","' @x","'-a","a,""b""",-3\n`,
  );
});

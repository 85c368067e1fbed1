import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { Random } from '../../src/solver/random.ts';
import { allPairs, FOUR_SOLVED, NINE_SOLVED, queens, sudoku } from '../support/puzzles.ts';
import { read } from '../support/reading.ts';
import {
  GRAPH_SPELLINGS,
  KILLER_SPELLINGS,
  QUEENS_SPELLINGS,
  SUDOKU_SPELLINGS,
} from '../support/spellings.ts';

const AWKWARD = [
  'Q',
  '#',
  '# 1 fan',
  '0001',
  'graph',
  'a\u2028b',
  'x',
  '7',
  'p',
  'New York',
  'Law, civil',
  'Zoë',
];
const ORDINARY = ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Larch', 'Oak', 'Yew'];
const NUMBERS = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];
const TITLES = [
  'My first graph of the year',
  'Exam clashes, June 2025',
  'Puzzle list for the club',
];
const COMMENTS = [
  '',
  ' exported by hand',
  ' one, two and three',
  ' Q',
  ' queens:8',
  ' p edge 1 1',
  ' 1 2 3',
];

function graphFrom(random) {
  const pool = [[...AWKWARD, ...ORDINARY], AWKWARD, ORDINARY, NUMBERS][random.below(4)];
  const names = random.shuffled(pool).slice(0, 4 + random.below(6));
  const edges = random.shuffled(allPairs(names.length)).slice(0, names.length + random.below(8));
  // Alone on its line, a name that starts with "#" is a comment to any reader.
  for (const [vertex, name] of names.entries())
    if (name.startsWith('#') && !edges.flat().includes(vertex))
      edges.push([vertex, (vertex + 1) % names.length]);
  return { names, edges: edges.map((edge) => random.shuffled(edge)) };
}

function sudokuFrom(random) {
  const solved = random.below(4) ? NINE_SOLVED : FOUR_SOLVED;
  return sudoku(
    [...solved]
      .map((digit, cell) => (cell === 0 || (cell > 1 && random.below(5) < 2) ? digit : '.'))
      .join(''),
  );
}

/** Cages of two or three cells along the rows. */
function killerFrom(random) {
  const cages = [];
  for (let row = 0; row < 9; row++) {
    let start = 9 * row;
    for (const length of random.shuffled(random.below(2) ? [2, 2, 2, 3] : [3, 3, 3])) {
      const cells = Array.from({ length }, (_, offset) => start + offset);
      cages.push({ sum: cells.reduce((sum, cell) => sum + Number(NINE_SOLVED[cell]), 0), cells });
      start += length;
    }
  }
  return { ...sudoku('.'.repeat(81)), cages };
}

function queensFrom(random) {
  const size = 4 + random.below(7);
  const square = (row) => [1 + random.below(size), row];
  return queens(size, [square(1)], random.below(2) ? [square(3), square(4)] : []);
}

/** With a title, comments and blank lines, where the format has a place for them. */
function decorated(lines, { comment, titled }, random) {
  const result = [...lines];
  for (let left = comment ? random.below(3) : 0; left > 0; left--) {
    const line = random.below(3) ? comment + COMMENTS[random.below(COMMENTS.length)] : '';
    result.splice(random.below(result.length + 1), 0, line);
  }
  if (titled && random.below(3) === 0)
    result.unshift(TITLES[random.below(TITLES.length)], ...(random.below(2) ? [''] : []));
  return result.join(random.below(4) ? '\n' : '\r\n') + '\n'.repeat(random.below(3));
}

/** Labels may have their spaces tidied. */
function outline({ names, edges }) {
  const tidy = names.map((name) => name.replace(/\s/g, ' '));
  const pairs = edges.map((edge) =>
    edge
      .map((end) => tidy[end])
      .sort()
      .join(' — '),
  );
  return { names: tidy.toSorted(), pairs: pairs.sort() };
}

const FAMILIES = {
  'a graph': {
    spellings: GRAPH_SPELLINGS,
    make: graphFrom,
    expected: ({ names, edges }, { from }) =>
      outline({
        edges,
        names: from === undefined ? names : names.map((_, index) => String(index + from)),
      }),
    found: ({ vertices = [], edges = [] }) =>
      outline({ names: vertices.map(({ name }) => name), edges }),
  },
  'a sudoku': { spellings: SUDOKU_SPELLINGS, make: sudokuFrom },
  'a killer': { spellings: KILLER_SPELLINGS, make: killerFrom },
  queens: { spellings: QUEENS_SPELLINGS, make: queensFrom },
};

describe.each(Object.entries(FAMILIES))('%s is read as itself or refused', (_, family) => {
  const { spellings, make, expected = (puzzle) => puzzle, found = (puzzle) => puzzle } = family;
  test.each(Object.entries(spellings))('as %s', async (name, spelling) => {
    const tally = { read: 0, refused: 0 };
    await fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
        const random = new Random(seed);
        const puzzle = make(random);
        fc.pre(spelling.needs?.(puzzle) ?? true);
        const text = decorated(spelling.lines(puzzle), spelling, random);
        let puzzles;
        try {
          ({ puzzles } = read(text, { name }));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          return void tally.refused++;
        }
        tally.read++;
        expect(
          puzzles.map((each) => found(each.puzzle)),
          text,
        ).toEqual([expected(puzzle, spelling)]);
      }),
      { numRuns: 150 },
    );
    // Refusing everything would pass too.
    expect(tally.refused).toBeLessThan(tally.read / 4);
  });
});

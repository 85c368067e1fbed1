import { describe, expect, test } from 'vitest';
import { FOUR, NINE, NINE_SOLVED } from '../support/puzzles.ts';
import { givensIn, read, sample } from '../support/reading.ts';

const ROWS = NINE.match(/.{9}/g);
const rowsWith = (blank, between) =>
  ROWS.map((row) => [...row].map((cell) => (cell === '.' ? blank : cell)).join(between));

describe('sudoku families', () => {
  test.each(
    Object.entries({
      'stars for blanks': NINE.replaceAll('.', '*'),
      'x for blanks, in a grid': rowsWith('x', ' ').join('\n'),
      'rows parted by slashes': ROWS.join('/'),
      'rows parted by spaces': ROWS.join(' '),
      '81 cells with commas': rowsWith('0', ',').join(','),
      'a puzzle beside its solution': `quizzes,solutions\n${NINE.replaceAll('.', '0')},${NINE_SOLVED}`,
      'a sentence that ends in the puzzle': `Try ${NINE.replaceAll('.', '0')}.`,
      'a link with a dash before the puzzle': `https://example.org/sudoku-${NINE.replaceAll('.', '0')}/play`,
      'bands parted by blank lines': ROWS.map(
        (row, index) => row.replace(/.../g, '$& ') + (index % 3 === 2 ? '\n' : ''),
      ).join('\n'),
      'a date, a number and an underline above': `2024-03-17\n42\n=========\n${ROWS.join('\n')}`,
      'lettered rows and numbered columns': [
        '  1 2 3 4 5 6 7 8 9',
        ...rowsWith('.', ' ').map((row, index) => `${'ABCDEFGHJ'[index]} ${row}`),
      ].join('\n'),
      'dashes for blanks and for borders': rowsWith('-', ' ')
        .map((row, index) => (index % 3 === 0 ? `-----------------\n${row}` : row))
        .join('\n'),
      'a Markdown table': rowsWith(' ', ' | ')
        .map((row, index) => `| ${row} |${index === 0 ? `\n${'|---'.repeat(9)}|` : ''}`)
        .join('\n'),
      'a spreadsheet with a margin': `\t\t\n${rowsWith('', '\t')
        .map((row) => `\t${row}`)
        .join('\n')}\n\t\t`,
      'a spreadsheet with numbered sides': [
        ',1,2,3,4,5,6,7,8,9',
        ...rowsWith('', ',').map((row, index) => `${index + 1},${row}`),
      ].join('\n'),
      'tabs trimmed from the ends': rowsWith('', '\t')
        .map((row) => row.trimEnd())
        .join('\n'),
      'quoted CSV': rowsWith('', '","')
        .map((row) => `"${row}"`)
        .join('\r\n'),
      'a Python list': `grid = [\n${rowsWith('None', ', ')
        .map((row) => `    [${row}],`)
        .join('\n')}\n]`,
      'JSON with one cell to a line': JSON.stringify(
        { board: ROWS.map((row) => [...row]) },
        null,
        2,
      ),
      'JSON with a string for each row': JSON.stringify(ROWS),
      'a NumPy array': `[${rowsWith('0', ' ')
        .map((row) => `[${row}]`)
        .join('\n ')}]`,
      'an .sdk with progress': `[Puzzle]\n${ROWS.join('\n')}\n[State]\n${NINE_SOLVED.replace(/.{9}/g, '$&\n')}`,
      'old Mac line endings': ROWS.join('\r'),
    }),
  )('%s', (_, text) => {
    expect(givensIn(text)).toEqual([NINE]);
    expect(read(text).problems).toEqual([]);
  });

  test('pencil marks and a HoDoKu line keep their candidates', () => {
    expect(read(sample('pencil-marks.txt')).puzzles[0].puzzle.candidates[0]).toEqual([
      1, 3, 4, 7, 8,
    ]);
    expect(
      read(`:0000:1:+3${NINE.slice(1)}:112 912:::`).puzzles[0].puzzle.candidates.slice(0, 2),
    ).toEqual([[3], [2, 3, 4, 5, 6, 7, 8]]);
  });

  test('a grid that lacks a row never borrows one from the next', () => {
    const text = `${ROWS.slice(1).join('\n')}\n\n${ROWS.join('\n')}`;
    expect([givensIn(text), read(text).problems]).toEqual([
      [NINE],
      ['Line 1: a 9×9 grid starts here, but it has 8 rows.'],
    ]);
  });

  test('a bad line of a collection is listed, and clashing givens load', () => {
    const clashing = `22${NINE.slice(2)}`;
    const text = [NINE, `${NINE}5`, clashing, NINE.replace('4', 'A'), FOUR].join('\n');
    expect(givensIn(text)).toEqual([NINE, clashing, FOUR]);
    expect(read(text).problems).toEqual([
      expect.stringMatching(/^Line 2: 82 cells/),
      expect.stringMatching(/^Line 4: .*“A”/),
    ]);
  });

  test('an error in a spreadsheet’s cell is named, and title rows are passed over', () => {
    expect(() => read(rowsWith('', ';').join('\n').replace('9', '#N/A'))).toThrow(
      'Line 2: r2c2 holds “#N/A”',
    );
    expect(read(`Export;;;;;;;;\n;;;;;;;;\n${sample('excel.csv')}`)).toMatchObject({
      puzzles: { length: 1 },
      problems: [],
    });
  });

  test('a stray letter in a grid is named with its line', () => {
    expect(() => read(ROWS.with(4, '....l....').join('\n'))).toThrow(/Line 5: .*“l”/);
  });
});

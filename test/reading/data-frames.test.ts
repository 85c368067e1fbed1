/** Tables as pandas writes them with `to_json`, `to_dict` and `to_csv`. */
import { expect, test } from 'vitest';
import { NINE } from '../support/puzzles.ts';
import { givensIn, graphIn, read } from '../support/reading.ts';

const edgesIn = (value) => graphIn(JSON.stringify(value)).join(' ');

function orientsOf(columns, data, index = [...data.keys()]) {
  const recordOf = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
  const byColumn = columns.map((_, column) => data.map((row) => row[column]));
  const records = data.map((row) => recordOf(columns, row));
  return {
    columns: recordOf(
      columns,
      byColumn.map((values) => recordOf(index, values)),
    ),
    index: recordOf(index, records),
    split: { columns, index, data },
    table: {
      schema: { primaryKey: ['index'] },
      data: records.map((record, row) => ({ index: index[row], ...record })),
    },
  };
}

const rowsOf = (text) => text.split(' ').map((row) => [...row]);

test.each([
  ['edges', orientsOf(['source', 'target'], rowsOf('ab bc cd')), 'a–b b–c c–d'],
  ['unnamed columns', orientsOf([0, 1], rowsOf('01 12 23')), '0–1 1–2 2–3'],
  ['enrolments', orientsOf(['student', 'exam'], rowsOf('1M 1A 2A 2L'), [2, 3, 5, 8]), 'M–A A–L'],
  ['a matrix', orientsOf([...'abc'], rowsOf('011 100 100'), [...'abc']), 'a–b a–c'],
])('a frame of %s is read in each orient', (_, orients, expected) => {
  for (const [orient, value] of Object.entries(orients))
    expect(edgesIn(value), orient).toBe(expected);
});

test('lists under headings are columns', () => {
  expect(edgesIn({ source: ['a', 'b'], target: ['b', 'c'] })).toBe('a–b b–c');
  expect(edgesIn({ student: [1, 1, 2], course: ['M', 'A', 'L'] })).toBe('M–A L');
});

const GRID = NINE.match(/.{9}/g).map((row) => [...row].map((cell) => Number(cell) || 0));
const NUMBERS = [...GRID.keys()];

test.each(
  Object.entries({
    'headings and an index': [['', ...NUMBERS], ...GRID.map((row, at) => [at, ...row])],
    'headings alone': [NUMBERS, ...GRID],
    'an index alone': GRID.map((row, at) => [at, ...row]),
    'gaps for blanks': [
      ['', ...NUMBERS],
      ...GRID.map((row, at) => [at, ...row.map((digit) => (digit ? `${digit}.0` : ''))]),
    ],
    'empty rows and a closing comma': [
      ['', ...NUMBERS, ''],
      ['', ''],
      ...GRID.map((row, at) => [at, ...row, '']),
      ['', ''],
    ],
    'lettered rows': [
      ['', ...NUMBERS.map((at) => at + 1)],
      ...GRID.map((row, at) => ['ABCDEFGHI'[at], ...row]),
    ],
  }),
)('a sudoku with %s is no matrix', (_, rows) => {
  expect(givensIn(rows.join('\n'))).toEqual([NINE]);
});

test('a sudoku in nested records, which may be its rows or its columns, is not coloured', () => {
  const text = JSON.stringify(orientsOf(NUMBERS, GRID).columns);
  expect(() => read(text)).toThrow('Nothing says that this table is a graph');
});

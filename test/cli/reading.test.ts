import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { fixpoint } from '../support/command.ts';
import { FIXTURES } from '../support/corpus.ts';
import { scratchFile } from '../support/scratch.ts';

const WORKBOOK = join(FIXTURES, 'formats/june.xlsx');
const SIDED = 'Ann,Maths\nAnn,Art\nBob,Art\nBob,Law\n';

test('the reading is a field of the JSON, and one line on standard error for people', () => {
  const readAs = 'Edge list: 3 vertices, 2 edges';
  const input = 'a b\nb c\n';
  expect(fixpoint(['solve', '-', '--json'], { input })).toMatchObject({
    json: [{ readAs }],
    stderr: '',
  });
  expect(fixpoint(['solve', '-'], { input }).stderr).toBe(
    `fixpoint: standard input: read as ${readAs}\n`,
  );
});

test('a doubt exits 2 with each reading, and --as settles it for every command', () => {
  const doubted = fixpoint(['solve', '-'], { input: SIDED });
  expect([doubted.status, doubted.stdout]).toEqual([2, '']);
  expect(doubted.stderr).toMatch(
    /--as enrolments +Enrolments: 2 people, 3 exams, 2 clashes\n +--as edges/,
  );

  const library = ['--library', scratchFile('library.sqlite')];
  for (const command of [
    ['solve'],
    ['hints'],
    ['compare'],
    ['convert', '--to', 'dot'],
    ['import', ...library],
  ]) {
    const { status, stderr } = fixpoint([...command, '-', '--as', 'enrolments'], { input: SIDED });
    expect([status, stderr]).toEqual([0, expect.stringContaining('read as Enrolments')]);
  }
});

test('a mistaken flag ends the command, though its input is never read', () => {
  expect(fixpoint(['solve', '-', '--as', 'pairs'], { input: SIDED }).status).toBe(2);
});

test('--headings and --columns lay a table out', () => {
  const input = 'Was,Raum,Wer\nMaths,1,Ann\nArt,2,Ann\n';
  const options = ['--as', 'enrolments', '--headings', '1', '--columns', '3,1', '--json'];
  const { json, stderr } = fixpoint(['solve', '-', ...options], { input });
  expect(json).toMatchObject([{ vertices: 2, edges: 1 }]);
  expect(stderr).toContain('ignored the column “Raum”');
});

test('the highest of --columns can run on to the end of each row', () => {
  const input = 'Weaving,Ann,Bo\nGlazing,Cy,Di,Bo\nSailing,Ed\n';
  const solve = (columns) =>
    fixpoint(['solve', '-', '--as', 'enrolments', '--columns', columns, '--json'], { input });
  expect(solve('2-,1').json).toMatchObject([{ vertices: 3, edges: 1 }]);
  expect(solve('2,1-').stderr).toContain('Only the highest column can run on');
});

test('a workbook becomes a timetable in which nobody has two exams at once', () => {
  const { stdout } = fixpoint(['convert', '-', '--to', 'timetable'], {
    input: readFileSync(WORKBOOK),
  });
  const [slots, ...rows] = Papa.parse(stdout.trimEnd()).data;
  const slotOf = (exam) => rows.find((row) => row.includes(exam)).indexOf(exam);
  const sittings = readFileSync(join(FIXTURES, 'formats/field/enrolments.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/(?<=,).*/, slotOf));
  expect(slots).toEqual(['Slot 1', 'Slot 2', 'Slot 3', 'Slot 4']);
  expect(new Set(sittings).size).toBe(10);
});

test.each(['queens', 'colouring'])('generated %s read back, with one solution', (kind) => {
  const { stdout: input } = fixpoint(['generate', kind, '--size', '8', '--seed', '1']);
  expect(fixpoint(['solve', '-', '--all', '--json'], { input }).json).toMatchObject([
    { kind, solutions: 1 },
  ]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { STARTERS_FOLDER } from '../../electron/backend/paths.ts';
import { InputError } from '../../src/base/input-error.ts';
import { decode } from '../../src/files/decode.ts';
import { puzzleSchema, workOf } from '../../src/kinds/work/index.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { CORPUS, corpusText, hasCorpus } from '../support/corpus.ts';
import { givensIn, read, sample } from '../support/reading.ts';

const EXPECTED = JSON.parse(sample('expected.json'));

const FIELD = JSON.parse(sample('field/expected.json'));

test.each([
  ...Object.entries(EXPECTED),
  ...Object.entries(FIELD).map(([name, expected]) => [`field/${name}`, expected]),
])(
  '%s reads as expected',
  (name, { refused, givens, warns, mayRefuse, as, cages, names, ...facts }) => {
    const text = sample(name);
    if (refused) return void expect(() => read(text, { name })).toThrow(new RegExp(refused, 'i'));
    const { puzzles, warnings, problems, table } = read(text, { name });
    const [{ puzzle }] = puzzles;
    const outcome = solvePuzzle(puzzle, puzzle.kind === 'model' ? { limit: 'all' } : {});
    expect({
      kind: puzzle.kind,
      ...outcome,
      ...workOf(puzzle).report?.(puzzle, outcome),
    }).toMatchObject(facts);
    if (givens) expect(givensIn(text, { name })).toEqual(givens);
    if (as) expect(table.as).toBe(as);
    if (cages) expect(puzzle.cages).toHaveLength(cages);
    if (names) expect(puzzle.vertices.map((vertex) => vertex.name)).toEqual(names);
    if (!mayRefuse)
      expect([...warnings, ...problems]).toEqual(warns ? [expect.stringContaining(warns)] : []);
  },
);

test.skipIf(!hasCorpus)(
  'every Toronto list has its published exams and clashes, whatever its name',
  () => {
    const expected = Object.entries(JSON.parse(corpusText('toronto/expected.json')));
    expect(expected).toHaveLength(13);
    for (const [file, counts] of expected) {
      for (const name of [file, 'pasted']) {
        const { vertices, edges } = read(corpusText(`toronto/${file}`), { name }).puzzles[0].puzzle;
        expect({ vertices: vertices.length, edges: edges.length }).toEqual(counts);
      }
    }
  },
);

test.skipIf(!hasCorpus)(
  'every public DIMACS graph has the vertices that it declares and the edges that it lists',
  () => {
    const files = readdirSync(join(CORPUS, 'dimacs')).filter((name) => name.endsWith('.col'));
    expect(files).toHaveLength(57);
    for (const text of files.map((name) => corpusText(`dimacs/${name}`))) {
      const listed = [...text.matchAll(/^e (\d+) (\d+)/gm)]
        .filter(([, a, b]) => a !== b)
        .map(([, ...ends]) => String(ends.sort()));
      const { vertices, edges } = read(text).puzzles[0].puzzle;
      expect([vertices.length, edges.length]).toEqual([
        Number(/^p \w+ +(\d+)/m.exec(text)[1]),
        new Set(listed).size,
      ]);
    }
  },
);

test.each(readdirSync(STARTERS_FOLDER))(
  'the starter %s has a title, and a sudoku has one solution',
  (file) => {
    const { puzzles, warnings, problems } = read(readFileSync(join(STARTERS_FOLDER, file), 'utf8'));
    expect([puzzles.length, warnings, problems, typeof puzzles[0].name]).toEqual([
      1,
      [],
      [],
      'string',
    ]);
    if (puzzles[0].puzzle.kind === 'sudoku')
      expect(solvePuzzle(puzzles[0].puzzle).solutions).toBe(1);
  },
);

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffÖl € b')],
  ['UTF-16 with no mark', Buffer.from('Öl € b', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeffÖl € b', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from([0xd6, 0x6c, 0x20, 0x80, 0x20, 0x62])],
])('%s is decoded', (_, bytes) => {
  expect(decode(bytes)).toBe('Öl € b');
});

test('UTF-8 with a stray byte is refused at its line, instead of being garbled', () => {
  expect(() => decode(Buffer.concat([Buffer.from('Zoë,Éa\n'), Buffer.from([0xe9])]))).toThrow(
    'Line 2',
  );
});

test('mutated input ends in well-formed puzzles or a clear error', async () => {
  const starters = readdirSync(STARTERS_FOLDER).map((file) =>
    readFileSync(join(STARTERS_FOLDER, file), 'utf8'),
  );
  const pieces = fc.constantFrom(
    '',
    '\n',
    '"',
    ',',
    ';',
    '\t',
    '0',
    '9',
    '-1',
    '1e9',
    '99999999999',
    '[',
    '}',
    '(',
    '<',
    '\\',
    '/*',
    '--',
    'Q',
    '💥',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), pieces), { minLength: 1, maxLength: 4 });
  const kinds = fc.constantFrom(
    undefined,
    undefined,
    undefined,
    'sudoku',
    'queens',
    'colouring',
    'model',
  );
  await fc.assert(
    fc.property(
      fc.constantFrom(
        ...Object.keys(EXPECTED).map(sample),
        ...Object.keys(FIELD).map((name) => sample(`field/${name}`)),
        ...starters,
      ),
      edits,
      kinds,
      (original, changes, kind) => {
        const text = changes.reduce(
          (so, [at, length, piece]) =>
            so.slice(0, at % (so.length + 1)) + piece + so.slice((at % (so.length + 1)) + length),
          original,
        );
        let reading;
        try {
          reading = read(text, { kind });
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        for (const { puzzle } of reading.puzzles)
          expect(puzzleSchema.safeParse(puzzle).error).toBeUndefined();
      },
    ),
    { numRuns: 6000 },
  );
});

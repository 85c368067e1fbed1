import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { STARTERS_FOLDER } from '../../electron/backend/paths.ts';
import { InputError } from '../../src/base/input-error.ts';
import { decode } from '../../src/files/decode.ts';
import { kindOf, puzzleSchema } from '../../src/kinds/index.ts';
import { readPuzzles } from '../../src/kinds/read.ts';
import { solvePuzzle } from '../../src/kinds/solve.ts';
import { CORPUS, corpusText, FIXTURES, hasCorpus } from '../support/corpus.ts';
import { FOUR, NINE, NINE_SOLVED } from '../support/puzzles.ts';

const sample = (name) => decode(readFileSync(join(FIXTURES, 'formats', name)));
const EXPECTED = JSON.parse(sample('expected.json'));

const linesOf = (text) =>
  readPuzzles(text).puzzles.map(({ puzzle }) =>
    puzzle.givens.map((digit) => digit || '.').join(''),
  );
function graphOf(text, kind) {
  const { vertices, edges } = readPuzzles(text, kind).puzzles[0].puzzle;
  return [
    ...edges.map((edge) => edge.map((end) => vertices[end].name).join('–')),
    ...vertices.filter((_, index) => !edges.flat().includes(index)).map(({ name }) => name),
  ];
}

const ROWS = NINE.match(/.{9}/g);
const rowsWith = (blank, between) =>
  ROWS.map((row) => [...row].map((cell) => (cell === '.' ? blank : cell)).join(between));

test.each(Object.entries(EXPECTED))(
  '%s reads as expected',
  (name, { refused, givens, warns, ...facts }) => {
    if (refused)
      return void expect(() => readPuzzles(sample(name))).toThrow(new RegExp(refused, 'i'));
    const { puzzles, warnings, problems } = readPuzzles(sample(name));
    const [{ puzzle }] = puzzles;
    const outcome = solvePuzzle(puzzle);
    expect({
      kind: puzzle.kind,
      ...outcome,
      ...kindOf(puzzle).report(puzzle, outcome),
    }).toMatchObject(facts);
    if (givens) expect(linesOf(sample(name))).toEqual(givens);
    expect([...warnings, ...problems]).toEqual(warns ? [expect.stringContaining(warns)] : []);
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
      const { vertices, edges } = readPuzzles(text).puzzles[0].puzzle;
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
    const { puzzles, warnings, problems } = readPuzzles(
      readFileSync(join(STARTERS_FOLDER, file), 'utf8'),
    );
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
    expect(linesOf(text)).toEqual([NINE]);
    expect(readPuzzles(text).problems).toEqual([]);
  });

  test('pencil marks and a HoDoKu line keep their candidates', () => {
    expect(readPuzzles(sample('pencil-marks.txt')).puzzles[0].puzzle.candidates[0]).toEqual([
      1, 3, 4, 7, 8,
    ]);
    expect(
      readPuzzles(`:0000:1:+3${NINE.slice(1)}:112 912:::`).puzzles[0].puzzle.candidates.slice(0, 2),
    ).toEqual([[3], [2, 3, 4, 5, 6, 7, 8]]);
  });

  test('a grid that lacks a row never borrows one from the next', () => {
    const text = `${ROWS.slice(1).join('\n')}\n\n${ROWS.join('\n')}`;
    expect([linesOf(text), readPuzzles(text).problems]).toEqual([
      [NINE],
      ['Line 1: a 9×9 grid starts here, but it has 8 rows.'],
    ]);
  });

  test('a bad line of a collection is listed, and clashing givens load', () => {
    const clashing = `22${NINE.slice(2)}`;
    const text = [NINE, `${NINE}5`, clashing, NINE.replace('4', 'A'), FOUR].join('\n');
    expect(linesOf(text)).toEqual([NINE, clashing, FOUR]);
    expect(readPuzzles(text).problems).toEqual([
      expect.stringMatching(/^Line 2: 82 cells/),
      expect.stringMatching(/^Line 4: .*“A”/),
    ]);
  });

  test('an error in a spreadsheet’s cell is named, and title rows are passed over', () => {
    expect(() => readPuzzles(rowsWith('', ';').join('\n').replace('9', '#N/A'))).toThrow(
      'Line 2: r2c2 holds “#N/A”',
    );
    expect(readPuzzles(`Export;;;;;;;;\n;;;;;;;;\n${sample('excel.csv')}`)).toMatchObject({
      puzzles: { length: 1 },
      problems: [],
    });
  });

  test('a stray letter in a grid is named with its line', () => {
    expect(() => readPuzzles(ROWS.with(4, '....l....').join('\n'))).toThrow(/Line 5: .*“l”/);
  });
});

describe('graph families', () => {
  test.each([
    ['a b 0.5\nb c {"weight": 2}\nd', ['a–b', 'b–c', 'd']],
    ['New York -- Ohio\n"a b" c # note', ['New York–Ohio', 'a b–c']],
    ['a: b, c\nb: c', ['a–b', 'a–c', 'b–c']],
    ['1-2\n2-3', ['1–2', '2–3']],
    ['1234 56789\n'.repeat(9) + '1 2', ['1234–56789', '1–2']],
    ['Exam A,Exam B,Students\nMaths,Art,3\nArt,"Law, civil",1', ['Maths–Art', 'Art–Law, civil']],
    ['Clashes 2025;;\n;;\nid;from;to\n1;a;b', ['a–b']],
    ['Students,Exam A,Exam B\n3,Maths,Art\n3,Total,\n', ['Maths–Art']],
    ['```csv\nsource,target\nZoe\u0308,a\nZoë,b\n```', ['Zoë–a', 'Zoë–b']],
    ['My graph\n1 2\n2 3', ['1–2', '2–3']],
    ['node1\tnode2\n1\t2', ['1–2']],
    [',Maths,Art,Law\nMaths,,x,\nArt,x,,1\nLaw,0,1,', ['Maths–Art', 'Art–Law']],
    ['digraph { a -> b -> a; subgraph cluster { c [label="See"] } }', ['a–b', 'See']],
    [
      '<graphml><key id="d" attr.name="label"/><graph><node id="a"><data key="d">R&amp;D</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>',
      ['R&D–b'],
    ],
  ])('%j', (text, expected) => {
    expect(graphOf(text)).toEqual(expected);
  });

  test('a first row that could be headings or an edge is kept, with a warning', () => {
    expect(readPuzzles('Paris,Lyon\nRome,Milan').warnings).toEqual([
      expect.stringContaining('If they are headings'),
    ]);
  });

  test('names that differ only in case are kept apart, with a warning', () => {
    expect(readPuzzles('from,to\nMaths,Art\nmaths,Law').warnings).toEqual([
      expect.stringContaining('“Maths” and “maths” look alike'),
    ]);
  });

  test('four pairs of small numbers are doubtful, until the kind is given', () => {
    const text = '12 34\n34 12\n21 43\n43 20';
    expect(() => readPuzzles(text)).toThrow(/sudoku or colouring/);
    expect(graphOf(text, 'colouring')).toEqual(['12–34', '21–43', '43–20']);
  });

  test.each([
    ['p edge 3 1\ne 1', 'Line 2: an edge needs two'],
    ['e 1 2\ne 2 3', 'Line 1: an edge comes before'],
    ['p edge 3 5000001', 'limit of 5,000,000'],
    ['p cnf 3 1\n1 2 0', 'is not a graph'],
    ['a,b\nb,c,d', 'Line 2: “d” is a third name'],
    ['a,b\n"b,c\nc,d\nd,e', 'Line 2: a quotation mark'],
    ['graph {\n a -- ;\n}', 'Line 2: this is not valid DOT'],
    ['<graphml>\n<graph><node id="a"></graph></graphml>', 'Line 2: this is not valid XML'],
    [
      '<graphml><graph><edge source="a" target="b"/></graph></graphml>',
      '“a”, which is not declared',
    ],
    ['Q . .\n. . . .\n. . .', 'Line 2: row 2 has 4 squares'],
  ])('%j is refused', (text, message) => {
    expect(() => readPuzzles(text)).toThrow(message);
  });

  test('a DIMACS file that is cut short says so', () => {
    expect(readPuzzles('p edge 3 3\ne 1 2').warnings).toEqual([
      expect.stringContaining('cut short'),
    ]);
  });
});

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

test('mutated input ends in well-formed puzzles or a clear error', () => {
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
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(EXPECTED).map(sample), ...starters),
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
          reading = readPuzzles(text, kind);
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

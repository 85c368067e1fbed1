import { describe, expect, test } from 'vitest';
import { graphIn, read } from '../support/reading.ts';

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
    expect(graphIn(text)).toEqual(expected);
  });

  test('a first row that could be headings or an edge is kept, with a warning', () => {
    expect(read('Paris,Lyon\nRome,Milan').warnings).toEqual([
      expect.stringContaining('If they are headings'),
    ]);
  });

  test('names that differ only in case are kept apart, with a warning', () => {
    expect(read('from,to\nMaths,Art\nmaths,Law').warnings).toEqual([
      expect.stringContaining('“Maths” and “maths” look alike'),
    ]);
  });

  test('four pairs of small numbers are doubtful, until the kind is given', () => {
    const text = '12 34\n34 12\n21 43\n43 20';
    expect(() => read(text)).toThrow(/sudoku or colouring/);
    expect(graphIn(text, { kind: 'colouring' })).toEqual(['12–34', '21–43', '43–20']);
  });

  test.each([
    ['p edge 3 1\ne 1', 'Line 2: an edge needs two'],
    ['e 1 2\ne 2 3', 'Line 1: an edge comes before'],
    ['p edge 3 5000001', 'limit of 5,000,000'],
    ['p cnf 3 1\n1 2 0', 'is not a graph'],
    ['from,to\na,b\nb,c,d', 'Line 3: “d” is a third name'],
    ['a,b\n"b,c\nc,d\nd,e', 'Line 2: a quotation mark'],
    ['graph {\n a -- ;\n}', 'Line 2: this is not valid DOT'],
    ['<graphml>\n<graph><node id="a"></graph></graphml>', 'Line 2: this is not valid XML'],
    [
      '<graphml><graph><edge source="a" target="b"/></graph></graphml>',
      '“a”, which is not declared',
    ],
    ['Q . .\n. . . .\n. . .', 'Line 2: row 2 has 4 squares'],
  ])('%j is refused', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('a DIMACS file that is cut short says so', () => {
    expect(read('p edge 3 3\ne 1 2').warnings).toEqual([expect.stringContaining('cut short')]);
  });
});

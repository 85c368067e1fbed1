/** Puzzles as other programs and people write them. Nothing here uses Fixpoint's own writers. */

const isPlain = (name) => /^[\p{L}\p{N}]+$/u.test(name);
const word = (name) => (isPlain(name) ? name : `"${name}"`);
const field = (name) => (/[",;\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
const csv = (rows, delimiter = ',') => rows.map((row) => row.map(field).join(delimiter));
const xml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const pairs = ({ names, edges }) => edges.map((edge) => edge.map((end) => names[end]));
const lone = ({ names, edges }) => names.filter((_, vertex) => !edges.flat().includes(vertex));
const rows = (graph) => [...pairs(graph), ...lone(graph).map((name) => [name])];
const joins = ({ edges }, a, b) =>
  edges.some((edge) => a !== b && edge.includes(a) && edge.includes(b));
const lists = (graph) =>
  graph.names.map((name, a) => [name, ...graph.names.filter((_, b) => joins(graph, a, b))]);
const matrix = (graph) =>
  graph.names.map((_, a) => graph.names.map((_, b) => String(Number(joins(graph, a, b)))));
const counting = ({ edges }, from) => edges.map(([a, b]) => `${a + from} ${b + from}`);

function graph6(graph) {
  const bits = matrix(graph)
    .flatMap((row, vertex) => row.slice(0, vertex))
    .join('');
  const sixes = (bits.match(/.{1,6}/g) ?? []).map((six) => parseInt(six.padEnd(6, '0'), 2));
  return [String.fromCharCode(...[graph.names.length, ...sixes].map((value) => value + 63))];
}

/**
 * Each gives the `lines` of a file. `comment` opens a comment in that format, `titled` says that
 * people put a title above it, and `from` is the first number where it keeps no names.
 */
export const GRAPH_SPELLINGS = {
  'edges.txt': {
    comment: '#',
    titled: true,
    lines: (g) => rows(g).map((row) => row.map(word).join(' ')),
  },
  'dashes.txt': {
    comment: '#',
    titled: true,
    lines: (g) => rows(g).map((row) => row.map(word).join(' -- ')),
  },
  'weights.edgelist': {
    comment: '#',
    lines: (g) => rows(g).map((row) => row.map(word).join(' ') + (row[1] ? ' 0.5' : '')),
  },
  'bare.csv': { comment: '#', titled: true, lines: (g) => csv(rows(g)) },
  'headed.csv': {
    comment: '#',
    titled: true,
    lines: (g) => csv([['Source', 'Target'], ...rows(g)], ';'),
  },
  'indexed.tsv': {
    titled: true,
    lines: (g) =>
      csv([['', 'from', 'to'], ...rows(g).map((row, index) => [String(index), ...row])], '\t'),
  },
  'counted.txt': {
    comment: '#',
    from: 0,
    lines: (g) => [`${g.names.length} ${g.edges.length}`, ...counting(g, 0)],
    needs: (g) => g.edges.flat().includes(0),
  },
  'colons.txt': {
    comment: '#',
    titled: true,
    lines: (g) => lists(g).map(([head, ...rest]) => `${word(head)}: ${rest.map(word).join(', ')}`),
  },
  'lists.adjlist': { comment: '#', lines: (g) => lists(g).map((row) => row.map(word).join(' ')) },
  'lists.csv': { titled: true, lines: (g) => csv(lists(g)) },
  'matrix.txt': {
    comment: '#',
    titled: true,
    from: 1,
    lines: (g) => matrix(g).map((row) => row.join(' ')),
  },
  'matrix.csv': {
    titled: true,
    lines: (g) => csv([['', ...g.names], ...matrix(g).map((row, a) => [g.names[a], ...row])]),
  },
  'top.csv': { titled: true, lines: (g) => csv([g.names, ...matrix(g)]) },
  'groups.stu': { comment: '#', lines: (g) => rows(g).map((row) => row.map(word).join(' ')) },
  'long.csv': {
    comment: '#',
    titled: true,
    lines: (g) =>
      csv([
        ['Student', 'Exam'],
        ...rows(g).flatMap((row, index) => row.map((name) => [`s${index}`, name])),
      ]),
  },
  'wide.csv': {
    titled: true,
    lines: (g) =>
      csv([['Student', 'Exam 1', 'Exam 2'], ...rows(g).map((row, index) => [`s${index}`, ...row])]),
  },
  'lists.json': {
    lines: (g) => [
      JSON.stringify(Object.fromEntries(lists(g).map(([head, ...rest]) => [head, rest]))),
    ],
  },
  'pairs.json': { lines: (g) => [JSON.stringify(pairs(g))], needs: (g) => lone(g).length === 0 },
  'links.json': {
    lines: (g) => [
      JSON.stringify({
        nodes: g.names.map((id) => ({ id })),
        links: pairs(g).map(([source, target]) => ({ source, target })),
      }),
    ],
  },
  'graph.col': {
    comment: 'c',
    from: 1,
    lines: (g) => [
      `p edge ${g.names.length} ${g.edges.length}`,
      ...counting(g, 1).map((pair) => `e ${pair}`),
    ],
  },
  'graph.dot': {
    comment: '//',
    lines: (g) => [
      'graph {',
      ...rows(g).map((row) => row.map((name) => `"${name}"`).join(' -- ')),
      '}',
    ],
  },
  'graph.gml': {
    comment: '#',
    lines: (g) => [
      'graph [',
      ...g.names.map((name, id) => `node [ id ${id} label "${name}" ]`),
      ...g.edges.map(([a, b]) => `edge [ source ${a} target ${b} ]`),
      ']',
    ],
  },
  'graph.net': {
    comment: '%',
    lines: (g) => [
      `*Vertices ${g.names.length}`,
      ...g.names.map((name, index) => `${index + 1} "${name}"`),
      '*Edges',
      ...counting(g, 1),
    ],
  },
  'graph.tgf': {
    lines: (g) => [...g.names.map((name, index) => `${index + 1} ${name}`), '#', ...counting(g, 1)],
  },
  'graph.mtx': {
    from: 1,
    lines: (g) => [
      '%%MatrixMarket matrix coordinate pattern general',
      `${g.names.length} ${g.names.length} ${g.edges.length}`,
      ...counting(g, 1),
    ],
  },
  'graph.g6': { from: 0, lines: graph6 },
  'graph.graphml': {
    lines: (g) => [
      '<graphml><graph>',
      ...g.names.map((name) => `<node id="${xml(name)}"/>`),
      ...pairs(g).map(([a, b]) => `<edge source="${xml(a)}" target="${xml(b)}"/>`),
      '</graph></graphml>',
    ],
  },
};

const gridOf = ({ size, givens }, blank) =>
  Array.from({ length: size }, (_, row) =>
    givens.slice(row * size, (row + 1) * size).map((digit) => digit || blank),
  );
const place = (cell, size) => [Math.floor(cell / size) + 1, (cell % size) + 1];

function soloId({ size, givens }) {
  const runs = givens
    .join(' ')
    .replace(/0( 0){0,24}/g, (blanks) => String.fromCharCode(96 + (blanks.length + 1) / 2));
  const box = Math.sqrt(size);
  return [`${box}x${box}:${runs.replace(/(?<=\d) (?=\d)/g, '_').replaceAll(' ', '')}`];
}

function kSudoku({ size, givens }) {
  const values = givens.map((digit) => (digit ? String.fromCharCode(97 + digit) : '_')).join('');
  return [
    '<ksudoku><game><puzzle>',
    `<graph order="${size}" type="sudoku" specific-type="Plain"/>`,
    `<values>${values}</values>`,
    '</puzzle></game></ksudoku>',
  ];
}

export const SUDOKU_SPELLINGS = {
  'line.sdm': { comment: '#', titled: true, lines: (s) => [gridOf(s, 0).flat().join('')] },
  'grid.sdk': {
    comment: '#',
    titled: true,
    lines: (s) => gridOf(s, '.').map((row) => row.join('')),
  },
  'spaced.txt': {
    comment: '#',
    titled: true,
    lines: (s) => gridOf(s, 0).map((row) => row.join(' ')),
  },
  'sheet.csv': { titled: true, lines: (s) => gridOf(s, '').map((row) => row.join(',')) },
  'arrays.json': { lines: (s) => [JSON.stringify({ grid: gridOf(s, 0) })] },
  'solo.txt': { comment: '#', lines: soloId },
  'game.xml': { lines: kSudoku },
  'library.txt': {
    comment: '#',
    lines: (s) => [`:0000:x:${gridOf(s, '.').flat().join('')}:::`],
    needs: (s) => s.size === 9,
  },
  'f-puzzles.json': {
    lines: (s) => [
      JSON.stringify({
        size: s.size,
        grid: gridOf(s, 0).map((row) => row.map((value) => (value ? { value, given: true } : {}))),
      }),
    ],
  },
};

const cellName = (cell, size) =>
  place(cell, size)
    .map((each, axis) => 'rc'[axis] + each)
    .join('');
const cageOf = ({ cages }, cell) => cages.findIndex(({ cells }) => cells.includes(cell));
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export const KILLER_SPELLINGS = {
  'cages.json': {
    lines: (k) => [
      JSON.stringify(
        k.cages.map(({ sum, cells }) => ({
          result: sum,
          indices: cells.map((cell) => place(cell, k.size)),
        })),
      ),
    ],
  },
  'cages.txt': {
    comment: '#',
    titled: true,
    lines: (k) =>
      k.cages.map(
        ({ sum, cells }) => `${sum}: ${cells.map((cell) => cellName(cell, k.size)).join(' ')}`,
      ),
  },
  'map.txt': {
    comment: '#',
    titled: true,
    lines: (k) => [
      ...k.givens
        .map((_, cell) => LETTERS[cageOf(k, cell)])
        .join('')
        .match(/.{9}/g),
      '',
      ...k.cages.map(({ sum }, cage) => `${LETTERS[cage]} ${sum}`),
    ],
  },
  'jsudoku.txt': {
    comment: '#',
    lines: (k) => [
      `3x3::k:${k.givens.map((_, cell) => `${256 * k.cages[cageOf(k, cell)].sum + cageOf(k, cell)}:`).join('')}`,
    ],
  },
  'f-puzzles.json': {
    lines: (k) => [
      JSON.stringify({
        size: 9,
        grid: gridOf(k, 0).map((row) => row.map(() => ({}))),
        killercage: k.cages.map(({ sum, cells }) => ({
          value: String(sum),
          cells: cells.map((cell) => cellName(cell, 9).toUpperCase()),
        })),
      }),
    ],
  },
};

function boardOf({ size, queens, blocked }, between) {
  const has = (squares, column, row) =>
    squares.some((square) => String(square) === `${column},${row}`);
  const markAt = (column, row) =>
    has(queens, column, row) ? 'Q' : has(blocked, column, row) ? 'x' : '.';
  return Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => markAt(column + 1, row + 1)).join(between),
  );
}

export const QUEENS_SPELLINGS = {
  'tight.txt': { comment: '#', titled: true, lines: (q) => boardOf(q, '') },
  'spaced.txt': { comment: '#', titled: true, lines: (q) => boardOf(q, ' ') },
  'sheet.csv': { titled: true, lines: (q) => boardOf(q, ',') },
};

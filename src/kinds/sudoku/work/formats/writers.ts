import { textOf } from '../../../../files/lines.ts';
import { miniZincWriter, svgWriter, type Writer } from '../../../../files/writer.ts';
import { gridOf } from '../../grid.ts';
import { lineOf, type Sudoku } from '../../puzzle.ts';
import { drawGrid } from '../draw.ts';
import { sudokuPicture } from '../picture.ts';

export const SUDOKU_WRITERS: Record<string, Writer<Sudoku>> = {
  line: {
    label: 'One line',
    extension: 'txt',
    collects: true,
    write: ({ givens }) => `${lineOf(givens)}\n`,
    omits: ({ cages, candidates }) => [!!cages && 'the cages', !!candidates && 'the pencil marks'],
  },
  grid: {
    label: 'Grid',
    extension: 'txt',
    collects: true,
    write: (puzzle) =>
      textOf([
        ...drawGrid(
          gridOf(puzzle),
          puzzle.givens.map((given, cell) => given || (puzzle.candidates?.[cell].join('') ?? 0)),
        ),
        '',
      ]),
    omits: ({ cages }) => [!!cages && 'the cages'],
  },
  cages: {
    label: 'Killer cages',
    extension: 'json',
    write: writeKiller,
    omits: ({ candidates }) => [!!candidates && 'the pencil marks'],
  },
  minizinc: miniZincWriter(miniZincItems),
  svg: svgWriter(sudokuPicture),
};

function writeKiller({ size, givens, cages = [] }: Sudoku, title: string): string {
  const lines = cages.map(({ sum, cells }) => {
    const indices = cells.map((cell) => `[${Math.floor(cell / size) + 1}, ${(cell % size) + 1}]`);
    return `    { "result": ${sum}, "indices": [${indices.join(', ')}] }`;
  });
  return `{\n  "title": ${JSON.stringify(title)},\n  "givens": "${lineOf(givens)}",\n  "cages": [\n${lines.join(',\n')}\n  ]\n}\n`;
}

function miniZincItems(puzzle: Sudoku): string[] {
  const { givens, candidates, cages = [] } = puzzle;
  const { size, box, digits } = gridOf(puzzle);
  const cell = (index: number): string =>
    `x[${Math.floor(index / size) + 1}, ${(index % size) + 1}]`;
  const restrictions = givens.flatMap((given, index) => {
    if (given) return `constraint ${cell(index)} = ${given};`;
    const struck = digits.filter((digit) => candidates?.[index].includes(digit) === false);
    return struck.length > 0
      ? `constraint forall(d in {${struck.join(', ')}})(${cell(index)} != d);`
      : [];
  });
  return [
    `int: n = ${size};`,
    `int: b = ${box.width};`,
    'array[1..n, 1..n] of var 1..n: x;',
    '',
    'constraint forall(r in 1..n)(alldifferent([x[r, c] | c in 1..n]));',
    'constraint forall(c in 1..n)(alldifferent([x[r, c] | r in 1..n]));',
    'constraint forall(i, j in 0..b-1)(alldifferent([x[b*i + r, b*j + c] | r, c in 1..b]));',
    '',
    ...restrictions,
    ...cages.map(
      ({ cells, sum }) =>
        `constraint alldifferent([${cells.map(cell).join(', ')}]) /\\ ${cells.map(cell).join(' + ')} = ${sum};`,
    ),
    '',
    'solve satisfy;',
  ];
}

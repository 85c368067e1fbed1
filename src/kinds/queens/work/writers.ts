import { enforce, LIMITS } from '../../../base/limits.ts';
import { oneLine, textOf } from '../../../files/lines.ts';
import { miniZincWriter, svgWriter, type Writer } from '../../../files/writer.ts';
import type { Queens } from '../puzzle.ts';
import { drawBoard } from './formats.ts';
import { queensPicture } from './picture.ts';

export const QUEENS_WRITERS: Record<string, Writer<Queens>> = {
  board: {
    label: 'Text board',
    extension: 'txt',
    write(puzzle, name) {
      const isEmpty = puzzle.queens.length + puzzle.blocked.length === 0;
      if (!isEmpty) enforce(puzzle.size, LIMITS.queensByTreeSearch, 'queens on a drawn board');
      // The size says that this is a queens board, where dots and crosses alone could be a sudoku.
      return textOf([
        `# Title: ${oneLine(name)}`,
        `queens:${puzzle.size}`,
        ...(isEmpty ? [] : drawBoard(puzzle)),
      ]);
    },
  },
  minizinc: miniZincWriter(({ size, queens, blocked }) => [
    `int: n = ${size};`,
    '% The row of the queen in each column.',
    'array[1..n] of var 1..n: q;',
    '',
    'constraint alldifferent(q);',
    'constraint alldifferent([q[c] + c | c in 1..n]);',
    'constraint alldifferent([q[c] - c | c in 1..n]);',
    ...queens.map(([column, row]) => `constraint q[${column}] = ${row};`),
    ...blocked.map(([column, row]) => `constraint q[${column}] != ${row};`),
    '',
    'solve satisfy;',
  ]),
  svg: svgWriter(queensPicture),
};

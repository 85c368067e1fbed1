import { InputError } from '../../base/input-error.ts';
import { enforce, LIMITS } from '../../base/limits.ts';
import { count, quoted } from '../../base/words.ts';
import { Fit, readingOf, type Format } from '../../files/format.ts';
import { lineError, linesOf, titleOf, type Line } from '../../files/lines.ts';
import { range } from '../../solver/model.ts';
import { blankQueens, type Queens } from './puzzle.ts';

const SIZE_ONLY = /^[ \t]*queens:[ \t]*(\S*)[ \t]*$/im;
const QUEEN = /[Qq♛♕]/;
const BLOCKED = /[xX#■]/;
const BOARD_ROW = /^[Qq♛♕xX#■.\-_·*0□\s|,;"]+$/;

/** "queens:8": an empty board, unless one of that size is drawn beneath it. */
export const queensSize: Format<Queens> = {
  fit: (head) => (SIZE_ONLY.test(head) ? Fit.certain : Fit.no),
  read(text) {
    const written = SIZE_ONLY.exec(text)?.[1] ?? '';
    const size = /^\d[\d,_]*$/.test(written) ? Number(written.replace(/[,_]/g, '')) : 0;
    if (size < 1) {
      throw new InputError(`The number of queens must be 1 or more, not ${quoted(written)}.`);
    }
    enforce(size, LIMITS.queens, 'queens');
    if (boardRows(text).length > 0) {
      const reading = queensBoard.read(text);
      const drawn = reading.puzzles[0].puzzle.size;
      if (drawn === size) return reading;
      throw new InputError(
        `The file says ${count(size, 'queen')}, but draws a board for ${drawn}.`,
      );
    }
    return readingOf(blankQueens(size), titleOf(text) ?? count(size, 'queen'));
  },
};

/** A drawn board: Q for a queen, x for a blocked square, and a dot for a free one. */
export const queensBoard: Format<Queens> = {
  fit(head) {
    const rows = boardRows(head);
    const drawn = rows.map(({ squares }) => squares.join('')).join('');
    const mostLines =
      rows.length * 2 >= head.split('\n').filter((line) => /\w|\./.test(line)).length;
    const isSquare = rows.length > 0 && rows.every(({ squares }) => squares.length === rows.length);
    if (QUEEN.test(drawn) && (isSquare || (rows.length > 2 && mostLines))) return Fit.certain;
    if (!isSquare || drawn.includes('0')) return Fit.no;
    // With no digit and no queen, only blocks tell a 4×4 or 9×9 board from an empty sudoku.
    if (BLOCKED.test(drawn) && /[^xX]/.test(drawn)) return Fit.certain;
    return rows.length > 1 && rows.length !== 4 && rows.length !== 9 ? Fit.certain : Fit.no;
  },
  read(text) {
    const rows = boardRows(text);
    if (rows.length === 0) throw new InputError('No board was found. Draw one with Q, x and dots.');
    const widths = rows.map(({ squares }) => squares.length);
    const size = widths.includes(rows.length) ? rows.length : widths[0];
    enforce(size, LIMITS.queensByTreeSearch, 'queens on a drawn board');
    refuseStrayLines(text, rows);
    const puzzle = blankQueens(size);
    rows.forEach(({ number, squares }, row) => {
      if (squares.length !== size) {
        throw lineError(
          number,
          `row ${row + 1} has ${count(squares.length, 'square')}, not ${size}.`,
        );
      }
      squares.forEach((square, column) => {
        if (QUEEN.test(square)) puzzle.queens.push([column + 1, row + 1]);
        if (BLOCKED.test(square)) puzzle.blocked.push([column + 1, row + 1]);
      });
    });
    if (rows.length !== size) {
      const shape = `${count(size, 'column')} and ${count(rows.length, 'row')}`;
      throw lineError(rows[0].number, `the board has ${shape}, but must be square.`);
    }
    return readingOf(puzzle, titleOf(text));
  },
};

interface BoardRow extends Line {
  readonly squares: string[];
}

function boardRows(text: string): BoardRow[] {
  const rows = [...linesOf(text)]
    .filter((line) => BOARD_ROW.test(line.text) && /[^ |]/.test(line.text))
    .map((line) => ({ ...line, squares: squaresOf(line.text) }));
  const width = rows.find((row) => QUEEN.test(row.text))?.squares.length;
  return rows.filter((row) => !/^\s*-+\s*$/.test(row.text) || row.squares.length === width);
}

function squaresOf(row: string): string[] {
  const delimiter = /[,;\t]/.exec(row)?.[0];
  const fields = delimiter ? row.replace(/[" ]/g, '').split(delimiter) : [];
  if (fields.length > 2 && fields.every((field) => field.length <= 1))
    return fields.map((field) => field || '.');
  if (/^\s*\|( [^|] \|)+\s*$/.test(row))
    return row
      .trim()
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim() || '.');
  return [...row.replace(/[\s|,;"]/g, '')];
}

/** Text above and below a board is a title. Text inside it is a mistake. */
function refuseStrayLines(text: string, rows: BoardRow[]): void {
  const drawn = new Set(rows.map(({ number }) => number));
  for (const line of linesOf(text)) {
    const inside = line.number > rows[0].number && line.number < rows.at(-1)!.number;
    const stray = inside && !drawn.has(line.number) && /[^\s+\-=|Qq.xX]/.exec(line.text);
    if (stray) throw lineError(line.number, `${quoted(stray[0])} is not Q, x or a dot.`);
  }
}

export function drawBoard({ size, queens, blocked }: Queens): string[] {
  const rows = range(1, size).map(() => new Array<string>(size).fill('.'));
  for (const [column, row] of blocked) rows[row - 1][column - 1] = 'x';
  for (const [column, row] of queens) rows[row - 1][column - 1] = 'Q';
  return rows.map((row) => row.join(' '));
}

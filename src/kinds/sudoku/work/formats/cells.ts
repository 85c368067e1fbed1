import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { gridOf } from '../../grid.ts';
import { sudokuOf, type Sudoku } from '../../puzzle.ts';
import { isSize } from './sizes.ts';

/** The marks that people leave for a blank, besides zero, as the body of a character class. */
export const BLANK_MARKS = '._*xX?·•∙□☐–—\\-';

const BLANK = new RegExp(`^[0${BLANK_MARKS}]?$`);

export function isBlank(cell: string): boolean {
  return BLANK.test(cell);
}

/** A cell is a digit, a blank, or several digits for its candidates. */
export function sudokuFromCells(cells: readonly string[]): Sudoku {
  const size = Math.sqrt(cells.length);
  if (!isSize(size)) {
    const whole = cells.length > 40 ? 'a 9×9 sudoku has 81' : 'a sudoku has 81, or 16 if it is 4×4';
    throw new InputError(`${cells.length} cells, but ${whole}.`);
  }
  const puzzle = sudokuOf(
    size,
    cells.map((cell) => (cell.length === 1 && Number(cell)) || 0),
  );
  const { digits, names } = gridOf(puzzle);
  const slip = cells.findIndex((cell) => !isBlank(cell) && !/^\d+$/.test(cell));
  if (slip >= 0)
    throw new InputError(
      `${names[slip]} holds ${quoted(cells[slip])}, which is neither a digit nor a blank.`,
    );
  const stray = size === 4 ? cells.findIndex((cell) => /[5-9]/.test(cell)) : -1;
  if (stray >= 0) {
    throw new InputError(`${names[stray]} holds ${cells[stray]}, but a 4×4 sudoku stops at 4.`);
  }
  if (cells.every((cell) => cell.length <= 1)) return puzzle;
  const candidates = cells.map((cell) =>
    digits.filter((digit) => isBlank(cell) || cell.includes(String(digit))),
  );
  return { ...puzzle, candidates };
}

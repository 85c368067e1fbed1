import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { gridOf } from '../../grid.ts';
import type { Sudoku } from '../../puzzle.ts';
import { sudokuFromCells } from './cells.ts';

const LIBRARY_LINE = /^:\d{4}[\w-]*:\w*:([\d.+]+)(?::([^:]*)|$)/;

/** A line of HoDoKu's library. A "+" marks a digit that was played, which counts as given. */
export function hodokuPuzzle(text: string): Sudoku | null {
  const fields = LIBRARY_LINE.exec(text);
  if (!fields) return null;
  const cells = [...fields[1].replaceAll('+', '')];
  if (cells.length !== 81) throw new InputError(`${cells.length} cells, but a 9×9 sudoku has 81.`);
  const puzzle = sudokuFromCells(cells);
  const struck: string[] = fields[2]?.match(/\S+/g) ?? [];
  if (struck.length === 0) return puzzle;
  const stray = struck.find((entry) => !/^[1-9]{3}$/.test(entry));
  if (stray) throw new InputError(`${quoted(stray)} is not a digit, a row and a column.`);
  const { names, digits } = gridOf({ size: 9 });
  const candidates = puzzle.givens.map((given, cell) => {
    const place = names[cell].replace(/\D/g, '');
    return given ? [given] : digits.filter((digit) => !struck.includes(`${digit}${place}`));
  });
  return { ...puzzle, candidates };
}

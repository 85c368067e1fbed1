import { contentLines } from '../../../../files/lines.ts';
import { range } from '../../../../solver/model.ts';
import { chunks } from '../draw.ts';
import { isBlank } from './cells.ts';
import { hasManyRepeats, isListOfLists, isSymmetric, type Cells } from './likeness.ts';
import { isRule } from './rows.ts';
import { isSize, OTHER_SIZES, sizeError } from './sizes.ts';

/** Whether a square of cells is evidently a sudoku, and not a matrix or lists of neighbours. */
export function isEvidentGrid(rows: Cells): boolean {
  const size = rows.length;
  if (rows.some((row) => row.length !== size)) return false;
  const filled = rows.flat().filter((cell) => !isBlank(cell));
  const isSymbol = (cell: string): boolean =>
    Number(cell) <= size || (size > 9 && /^[a-y]$/i.test(cell));
  const symbols = [...new Set(filled)];
  if (symbols.length <= size / 2 || symbols.length > size || !symbols.every(isSymbol)) return false;
  if (filled.length >= size * size - size) return isFilledIn(rows);
  // The noughts that pad numbers make whole columns of blanks.
  if (blankColumnsIn(rows) * 2 > size || isSymmetric(rows) || isListOfLists(rows)) return false;
  const lettered = rows.map((row) =>
    row.map((cell) => (isBlank(cell) ? '.' : String.fromCharCode(97 + symbols.indexOf(cell)))),
  );
  return !hasManyRepeats(lettered);
}

export function blankColumnsIn(square: Cells): number {
  return square.filter((_, across) => square.every((row) => isBlank(row[across]))).length;
}

/** Lists of neighbours may fill a square with no repeat in any line, but they do not keep to boxes. */
function isFilledIn(rows: Cells): boolean {
  const size = rows.length;
  const filled = rows
    .flatMap((row, down) => row.map((symbol, across) => ({ symbol, down, across })))
    .filter(({ symbol }) => !isBlank(symbol));
  const keepsTo = (height: number): boolean => {
    const width = size / height;
    const places = filled.map(({ symbol, down, across }) =>
      [symbol, Math.floor(down / height), Math.floor(across / width)].join(),
    );
    return Number.isInteger(width) && new Set(places).size === filled.length;
  };
  // Rows and columns are the flattest boxes and the tallest.
  return keepsTo(1) && keepsTo(size) && range(2, Math.floor(size / 2)).some(keepsTo);
}

/** Refuses a grid that is evidently a sudoku, but on a board that Fixpoint does not have. */
export function refuseOtherGrid(rows: Cells): void {
  const size = rows.length;
  const isFull = (): boolean => size > 4 && !isSize(size) && !rows.some((row) => row.some(isBlank));
  // A sparse square of a rare size is more likely a matrix.
  if ((OTHER_SIZES.includes(size) || isFull()) && isEvidentGrid(rows)) throw sizeError(size);
}

/** The same for all of a board's cells in one row. */
export function refuseOtherRun(cells: readonly string[]): void {
  const size = Math.sqrt(cells.length);
  if (OTHER_SIZES.includes(size)) refuseOtherGrid(chunks(cells, size));
}

export function refuseOtherLine(text: string): void {
  refuseOtherRun(looseCellsOf(text));
  for (const word of text.match(/[\w.*-]{64,}/g) ?? []) refuseOtherRun([...word]);
}

export function refuseOtherGridsIn(text: string): void {
  let run: string[][] = [];
  const endRun = (): void => {
    const size = run[0]?.length;
    if (size && run.length % size === 0) refuseOtherGrid(run.slice(0, size));
    run = [];
  };
  for (const line of text.split('\n')) {
    const [content] = contentLines(line);
    if (!content || isRule(content.text) || /^[-|]+$/.test(content.text)) continue;
    const cells = looseCellsOf(line);
    if (cells.length !== run[0]?.length) endRun();
    run.push(cells);
  }
  endRun();
}

export function looseCellsOf(text: string): string[] {
  if (/[,;\t]/.test(text)) return text.split(/[,;\t]/).map((field) => field.replace(/["\s]/g, ''));
  const words = text.match(/[^\s|│┃║]+/g) ?? [];
  return words.every((word) => word.length <= 2) ? words : [...words.join('')];
}

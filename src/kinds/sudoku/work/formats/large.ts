// Finding a 16×16 grid in a text, where a row of it could pass for a 4×4 on one line.
import { InputError } from '../../../../base/input-error.ts';
import { count } from '../../../../base/words.ts';
import { lineError, type Line } from '../../../../files/lines.ts';
import type { Sudoku } from '../../puzzle.ts';
import { chunks } from '../draw.ts';
import { sudokuFromCells, unpadded } from './cells.ts';
import { isEvidentGrid, looseCellsOf } from './other-sizes.ts';
import { attempt } from './reading.ts';

const SIZE = 16;
const MAY_BE_ROW = /^[\w\s.,;|│┃║"'*?·/-]{15,120}$/;
const LONGEST_SLIP = 10;

type LargeRow = Line & { cells: string[] };

/** Whether 256 cells are a sudoku, by their look. */
export function isLargeGrid(cells: readonly string[]): boolean {
  if (cells.length !== SIZE * SIZE) return false;
  const isDrawn =
    cells.filter((cell) => cell === '.').length > SIZE &&
    cells.some((cell) => /^([5-9A-Pa-p]|1\d)$/.test(cell));
  return (
    isDrawn ||
    cells.every((cell) => cell === '0' || cell === '.') ||
    isEvidentGrid(chunks(cells, SIZE))
  );
}

/** Its cells, if the line has about as many as a row. Borders of dashes are none. */
export function largeRowOf(written: string): string[] | undefined {
  const text = written.normalize('NFKC');
  const cells = MAY_BE_ROW.test(text) ? looseCellsOf(text) : [];
  if (Math.abs(cells.length - SIZE) > 1) return undefined;
  const tidy = cells.map((cell) => unpadded(cell.replace(/(?<=\d)\.0$/, '')));
  const long = tidy.filter(({ length }) => length > 2);
  // One odd cell among others is a slip, to be reported with its grid. On its own it is a title.
  const isSlip =
    long.length === 1 && long[0].length < LONGEST_SLIP && tidy.filter(Boolean).length > 1;
  return long.length === 0 || isSlip ? tidy : undefined;
}

/** Without a spreadsheet's empty rows above and below, and its empty column at the end. */
function cropped(rows: readonly LargeRow[]): readonly LargeRow[] {
  const isUsed = ({ cells }: LargeRow): boolean => cells.some(Boolean);
  const fitting = [
    rows,
    rows.slice(rows.findIndex(isUsed), rows.findLastIndex(isUsed) + 1),
    rows.filter(isUsed),
  ].find(({ length }) => length > 0 && length % SIZE === 0);
  const kept = fitting ?? rows;
  const hasMargin = kept.every(({ cells }) => cells[SIZE] === '');
  // If the first column is empty too, either could be the margin.
  if (!hasMargin || kept.every(({ cells }) => cells[0] === '')) return kept;
  return kept.map((row) => ({ ...row, cells: row.cells.slice(0, SIZE) }));
}

function withoutSlip(cells: string[]): string[] {
  const slip = cells.findIndex(({ length }) => length > 2);
  return slip < 0 ? cells : cells.with(slip, '');
}

/** The grids in a run of such rows, or null if they are something else, such as 4×4 puzzles one to a line. */
export function largeGridsIn(found: readonly LargeRow[]): (Sudoku | InputError)[] | null {
  const rows = cropped(found);
  if (rows.length < SIZE - 1) return null;
  const opening = rows
    .slice(0, SIZE)
    .map(({ cells }) => Array.from({ length: SIZE }, (_, place) => cells[place] ?? ''));
  const sample = withoutSlip(opening.flat()).concat(
    new Array<string>(SIZE * (SIZE - opening.length)).fill(''),
  );
  const isFramed = rows.every(({ text }) => text.match(/[|│┃║]/g)?.length === 5);
  if (!isFramed && !isLargeGrid(sample)) return null;
  if (rows.length % SIZE !== 0)
    return [
      lineError(
        rows[0].number,
        `a 16×16 grid starts here, but it has ${count(rows.length, 'row')}.`,
      ),
    ];
  return chunks(rows, SIZE).map((grid) => {
    const odd = grid.find(({ cells }) => cells.length !== SIZE);
    if (odd)
      return lineError(odd.number, `this row has ${count(odd.cells.length, 'cell')}, not ${SIZE}.`);
    const found = attempt(() => sudokuFromCells(grid.flatMap(({ cells }) => cells)));
    return found instanceof InputError ? lineError(grid[0].number, found.message) : found;
  });
}

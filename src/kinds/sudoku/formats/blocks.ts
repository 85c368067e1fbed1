import { count } from '../../../base/words.ts';
import { atLine } from '../../../files/lines.ts';
import { chunks } from '../draw.ts';
import type { SudokuSize } from '../puzzle.ts';
import { isBlank } from './cells.ts';
import type { Row } from './rows.ts';

/** The cells of one grid, or why some rows make none. */
export type Block = { line: number; cells: string[] } | { problem: string };

/**
 * Cuts neighbouring rows into grids. `paragraphs` are parted by blank lines, which may fall between
 * the bands of one grid or between grids. Rows that do not add up are reported, never borrowed.
 */
export function gridsIn(paragraphs: Row[][]): Block[] {
  const usesDashes = paragraphs.some((rows) =>
    rows.some((row) => !isDashes(row) && row.cells.some((cell) => /[-–—]/.test(cell))),
  );
  const blocks: Block[] = [];
  let pending: Row[] = [];
  const flush = (): void => {
    if (pending.length > 0) for (const block of cut(pending)) blocks.push(block);
    pending = [];
  };
  for (const paragraph of paragraphs) {
    const width = sizeOf(paragraph.filter((row) => !isDashes(row)));
    const rows = paragraph.filter(
      (row) => !isDashes(row) || (usesDashes && row.cells.length === width),
    );
    if (pending.length + rows.length > sizeOf(pending)) flush();
    pending = pending.concat(rows);
  }
  flush();
  return blocks;
}

function isDashes({ cells }: Row): boolean {
  return cells.every((cell) => /[-–—]/.test(cell));
}

function sizeOf(rows: Row[]): SudokuSize {
  const wide = rows.filter(({ cells }) => cells.length > 6).length;
  return wide * 3 >= rows.length ? 9 : 4;
}

function cut(found: Row[]): Block[] {
  // Empty rows of a spreadsheet, on their own, are only spacing.
  if (found.length < 9 && found.every(({ cells }) => !cells.some(Boolean))) return [];
  const size = sizeOf(found);
  const rows = withoutStrays(withoutLabels(cropped(found, size), size), size);
  // A line or two of loose digits is a page number or a rating.
  if (rows.length < 3 && rows.every(({ cells }) => cells.length !== 9)) return [];
  if (rows.length % size !== 0) {
    const problem = `a ${size}×${size} grid starts here, but it has ${count(rows.length, 'row')}.`;
    return [{ problem: atLine(rows[0].line, problem) }];
  }
  return chunks(rows, size).map((grid) => {
    const odd = grid.findIndex(({ cells }) => cells.length !== size);
    const faulty = grid.find(({ cells }) =>
      cells.some((cell) => !isBlank(cell) && !(Number(cell[0]) <= size)),
    );
    if (odd < 0)
      return { line: (faulty ?? grid[0]).line, cells: grid.flatMap(({ cells }) => cells) };
    const { line, cells } = grid[odd];
    return {
      problem: atLine(line, `row ${odd + 1} has ${count(cells.length, 'cell')}, not ${size}.`),
    };
  });
}

/** Cuts away the empty rows and columns around a spreadsheet's grid, where that is unambiguous. */
function cropped(rows: Row[], size: number): Row[] {
  if (!rows.every(({ delimiter }) => delimiter)) return rows;
  const used = rows.filter(({ cells }) => cells.some(Boolean));
  const hasGaps = used.some(({ cells }) => cells.slice(0, size).includes(''));
  const spansGrid =
    used.length > 0 && rows.indexOf(used.at(-1)!) - rows.indexOf(used[0]) === size - 1;
  let kept = rows;
  if (!hasGaps || (rows.length % size !== 0 && used.length % size === 0)) kept = used;
  else if (spansGrid) kept = rows.slice(rows.indexOf(used[0]), rows.indexOf(used[0]) + size);

  const width = used.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    size,
  );
  const margin = width - size;
  if (used.some(({ cells }) => cells.slice(0, margin).some(Boolean))) return kept;
  return kept.map((row) => {
    const cells = row.cells.slice(margin, width);
    // Editors strip trailing tabs. The cells before them still stand in their columns.
    if (hasGaps && row.delimiter === '\t') while (cells.length < size) cells.push('');
    return { ...row, cells };
  });
}

/** Drops a heading of column numbers, and a row number in front of each row. */
function withoutLabels(rows: Row[], size: number): Row[] {
  const counting = '123456789'.slice(0, size);
  const hasHeading = rows.length === size + 1 && rows[0].cells.join('') === counting;
  const body = hasHeading ? rows.slice(1) : rows;
  const numbered =
    body.every(({ cells }) => cells.length === size + 1) &&
    body.map(({ cells }) => cells[0]).join('') === counting;
  return numbered ? body.map((row) => ({ ...row, cells: row.cells.slice(1) })) : body;
}

/** Drops a title or a rating that happens to be all digits, and underlining. */
function withoutStrays(rows: Row[], size: number): Row[] {
  const fits = ({ cells }: Row): boolean =>
    cells.length === size || (Math.abs(cells.length - size) === 1 && !cells.every(isBlank));
  const fitting = rows.filter(fits);
  const exact = rows.filter(({ cells }) => cells.length === size);
  if (rows.length % size === 0 || exact.length === 0) return rows;
  return (
    [exact, fitting].find((kept) => kept.length % size === 0 && isRun(kept, rows, size)) ?? rows
  );
}

/** Whether each grid of `kept` is made of rows that were next to each other in `rows`. */
function isRun(kept: Row[], rows: Row[], size: number): boolean {
  const places = new Map(rows.map((row, index) => [row, index]));
  return chunks(kept, size).every(
    (grid) => places.get(grid[size - 1])! - places.get(grid[0])! === size - 1,
  );
}

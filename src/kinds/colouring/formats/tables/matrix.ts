import { InputError } from '../../../../base/input-error.ts';
import { count, quoted } from '../../../../base/words.ts';
import type { TableRow } from '../../../../files/table-row.ts';
import type { GraphBuilder } from '../builder.ts';
import { isNumber, widthOf } from './cells.ts';

type Rows = readonly TableRow[];

const NO = /^(|[-+]?0*([.,]0*)?(e[-+]?0+)?|[-–.]|no?|f|false|nan?|n\/a|inf|∞)$/i;
const YES = /^(x|y|yes|t|true|[*✓✔●•])$/i;

export function isMark(cell: string): boolean {
  return NO.test(cell) || YES.test(cell) || isNumber(cell);
}

export function isTick(cell: string): boolean {
  return !NO.test(cell);
}

/** A mark that says only yes or no, as a weight does not. */
export function isPlainMark(cell: string): boolean {
  return NO.test(cell) || YES.test(cell) || Number(cell) === 1;
}

/** Whether a row names the columns of a matrix that fills the rest of the table, or gives its size. */
export function isMatrixTop(rows: Rows, index: number): boolean {
  const { cells, form } = rows[index];
  const size = rows.length - index - 1;
  if (form || size < 2 || (cells.length < size && cells[0] !== String(size))) return false;
  const body = rows.slice(index + 1);
  if (cells.length === 1) return isBareMatrix(body);
  if (new Set(cells).size < cells.length) return false;
  const names = cells.slice(cells.length === size ? 0 : 1);
  const known = new Set(names);
  const hasSides =
    new Set(body.map((row) => row.cells[0])).size === size &&
    body.every((row) => known.has(row.cells[0]));
  if (!hasSides) return cells.length === size && size > 2 && isBareMatrix(body);
  const hasCorner = cells[0] === '' || !known.has(cells[0]);
  const marks = body.flatMap((row) => row.cells.slice(1));
  // In an adjacency list that starts at a hub, the other cells are names again.
  const areNames =
    (marks.every((cell) => cells.includes(cell)) && !marks.every(isPlainMark)) ||
    (!marks.some((cell) => !isTick(cell)) && marks.every((cell) => cells.includes(cell)));
  if (areNames && cells[0] !== '' && !(hasCorner && isNumber(names[0]) && !isNumber(cells[0])))
    return false;
  return (
    marks.every(isMark) ||
    (cells[0] === '' && body.every((row, place) => row.cells[0] === names[place]))
  );
}

/** Square, or its lower half, with nothing but marks. Weights must show their symmetry. */
export function isBareMatrix(written: Rows): boolean {
  const rows = withBitsApart(written);
  const size = rows.length;
  const isSquare = rows.every(({ cells }) => cells.length === size);
  if (size < 3 || !(isSquare || rows.every(({ cells }, index) => cells.length === index + 1)))
    return false;
  if (rows.every(({ cells, form }) => !form && cells.every(isPlainMark))) return true;
  const isMirrored = (row: number, column: number): boolean => {
    const [mark, mirror = mark] = [rows[row].cells[column], rows[column].cells[row]];
    return row === column ? !isTick(mark) : mark === mirror || !isTick(mark) || !isTick(mirror);
  };
  return rows.every(({ cells }, row) =>
    cells.every((cell, column) => isMark(cell) && isMirrored(row, column)),
  );
}

/** Each row starts with its name, and the rest is a bare matrix. */
export function isSidedMatrix(rows: Rows): boolean {
  return (
    rows.every(({ cells }) => cells.length === rows.length + 1) &&
    isBareMatrix(rows.map(withoutSide))
  );
}

function withoutSide(row: TableRow): TableRow {
  return { line: row.line, cells: row.cells.slice(1) };
}

/** "0110" is four marks. */
function withBitsApart(rows: Rows): Rows {
  const isBits = ({ cells }: TableRow): boolean =>
    cells.length === 1 && cells[0].length === rows.length && /^[01]+$/.test(cells[0]);
  return rows.every(isBits)
    ? rows.map(({ line, cells }) => ({ line, cells: [...cells[0]] }))
    : rows;
}

/** Vertices are named by the headings, by the first column if it is the `key`, or from 1. */
export function readMatrix(
  headings: readonly string[],
  body: Rows,
  hasSides: boolean,
  builder: GraphBuilder,
): void {
  const { evidence } = builder;
  const rows = hasSides ? body.map(withoutSide) : withBitsApart(body);
  const sides = body.map(({ cells }, index) => (hasSides ? cells[0] : String(index + 1)));
  const hasCorner = hasSides && !(headings.length === body.length && sides.includes(headings[0]));
  const names = headings.length > 0 ? headings.slice(hasCorner ? 1 : 0) : sides;
  if (new Set(names).size < names.length || names.includes(''))
    throw new InputError('Each column of a matrix needs a name of its own.');
  const isPadded = hasSides && headings.length > 0;
  if (!isPadded && (rows.length !== names.length || widthOf(rows) < names.length - 1)) {
    const shape = `${count(rows.length, 'row')} and ${count(Math.max(widthOf(rows), headings.length), 'column')}`;
    throw new InputError(`The matrix has ${shape}, but must be square.`);
  }

  for (const name of names) builder.vertex(name);
  const halves = { upper: 0, lower: 0 };
  rows.forEach(({ line, cells }, index) => {
    const row = hasSides ? builder.find(sides[index]) : index;
    const fault = (message: string): InputError => new InputError(evidence.at(line, message));
    if (row === undefined) throw fault(`no column is headed ${quoted(sides[index])}.`);
    if (cells.length > names.length)
      throw fault(
        `the row has ${count(cells.length, 'mark')}, for ${count(names.length, 'column')}.`,
      );
    cells.forEach((mark, column) => {
      if (!isPadded && !isMark(mark)) throw fault(`${quoted(mark)} is not a mark of a matrix.`);
      if (!isTick(mark)) return;
      if (row === column) return evidence.ignore('the diagonal');
      if (!isPlainMark(mark)) evidence.ignore('what each mark says, as any but a zero is a clash');
      halves[row < column ? 'upper' : 'lower']++;
      builder.edge(row, column, line);
    });
  });
  const { length: edges } = builder.graph.edges;
  if (halves.upper > 0 && halves.lower > 0 && halves.upper + halves.lower < 2 * edges)
    evidence.warn('The matrix is not symmetric. A mark on either side was taken for a clash.');
}

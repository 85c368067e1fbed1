import type { Table, TableRow } from '../../../../../files/table-row.ts';
import { isNumber, isSameRow, MOST_TITLES, namesIn, shapeOf, shapesIn, widthOf } from './cells.ts';
import { countsOver } from './counts.ts';
import {
  familiesIn,
  isVertex,
  personColumns,
  saysWhatRowsAre,
  soundsLikeTitle,
} from './headings.ts';
import { isPlainMark } from './marks.ts';
import { matrixTopIn } from './matrix-shape.ts';

const SAMPLED_ROWS = 2000;

/** One of a table's first rows, and what it has to be judged against. */
interface Opening {
  readonly row: TableRow;
  /** The cells that hold something. */
  readonly cells: string[];
  /** Those of them that come again further down. */
  readonly repeated: string[];
  readonly below: readonly TableRow[];
  readonly spelling: Table['spelling'];
}

/** The last row above the data: headings, counts or a title. */
export function topOf({ spelling, rows, isHeaded }: Table): TableRow | undefined {
  if (isHeaded) return rows[0];
  if (spelling === 'edge list') return undefined;
  const plain = rows.filter(({ form }) => form !== 'remark');
  if (plain.length === 1 && spelling === 'cells' && saysWhatRowsAre(plain[0].cells))
    return plain[0];
  // A name at the top or the side of a matrix may open like a comment.
  const matrixTop = matrixTopIn(plain) ?? (spelling === 'cells' ? matrixTopIn(rows) : undefined);
  if (matrixTop) return matrixTop;

  let title: TableRow | undefined;
  let isAboveData = true;
  for (const opening of openingsOf(rows, plain, spelling)) {
    const { row, cells, repeated } = opening;
    if (
      hasHeadingWords(opening) ||
      (isAboveData && (hasPairedHeadings(opening) || headsTicks(opening)))
    )
      return row;
    if (row.form === 'remark') continue;
    isAboveData &&= spelling !== 'values' && TITLE_SIGNS.some((sign) => sign(opening));
    if (isAboveData) title = row;
    else if (repeated.includes(cells[0])) break;
  }
  if (spelling === 'values') return undefined;
  const rest = title ? plain.slice(plain.indexOf(title) + 1) : plain;
  const counting = [2, 1].find(
    (amount) => countsOver(rest.slice(0, amount), rest.slice(amount))?.rows === amount,
  );
  return counting ? rest[counting - 1] : title;
}

function openingsOf(
  rows: readonly TableRow[],
  plain: readonly TableRow[],
  spelling: Table['spelling'],
): Opening[] {
  const first = rows.slice(0, MOST_TITLES).filter(({ line }) => line < (plain.at(-1)?.line ?? 0));
  const names = namesIn(first);
  const lastRows = new Map<string, TableRow>();
  for (const row of plain)
    for (const cell of row.cells) if (names.has(cell)) lastRows.set(cell, row);
  const sample = plain.slice(0, SAMPLED_ROWS);
  return first.map((row) => {
    const cells = row.cells.filter(Boolean);
    // A report repeats its headings on each page.
    const isCopy = (other: TableRow): boolean => isSameRow(other, row) && saysWhatRowsAre(cells);
    const repeated = cells.filter((cell) => {
      const last = lastRows.get(cell);
      return last !== undefined && last.line > row.line && !isCopy(last);
    });
    return { row, cells, repeated, below: sample.filter(({ line }) => line > row.line), spelling };
  });
}

/** "Source, Target" or "Student, Course". */
function hasHeadingWords({ row, cells, repeated, below, spelling }: Opening): boolean {
  if (!saysWhatRowsAre(cells) || row.form === 'list') return false;
  const width = widthOf(below);
  const words = cells[0] === '#' ? cells.length - 1 : cells.length;
  if (spelling === 'words' && (row.form === 'remark' ? words !== width : words > width))
    return false;
  // "u, v" are headings only above names that are not letters themselves.
  const isLetter = (cell: string): boolean => /^\p{L}$/u.test(cell);
  if (cells.some(isLetter) && below.some((other) => other.cells.some(isLetter))) return false;
  return (
    repeated.length === 0 ||
    (spelling === 'cells' &&
      row.line < below[0].line &&
      repeated.length < cells.length &&
      width > 2)
  );
}

/** "Exam 1, Exam 2", unless "Exam 3" is among the data. */
function hasPairedHeadings({ row, repeated, below }: Opening): boolean {
  const [family] = familiesIn(row.cells);
  if (!family || row.form || repeated.length > 0) return false;
  const heading = row.cells[family[0]];
  const isKin = (cell: string): boolean => familiesIn([heading, cell]).length > 0;
  if (!below.some(({ cells }) => cells.some(isKin)))
    return heading.length > 2 || !shapesIn(below).has('code');
  return (
    isVertex(heading) &&
    !below.some(({ cells }) =>
      cells.some((cell) => isKin(cell) && shapeOf(cell) === shapeOf(heading)),
    )
  );
}

/** "Student", and then a column of ticks for each exam. */
function headsTicks({ row: { cells }, repeated, below }: Opening): boolean {
  const persons = personColumns(cells);
  const isTicks = (row: TableRow): boolean =>
    row.cells.every((cell, column) => persons.includes(column) || isPlainMark(cell));
  return (
    persons.length > 0 &&
    cells.length > persons.length + 1 &&
    repeated.length === 0 &&
    below.every(isTicks)
  );
}

/** Ways in which a row is unlike the data. If it spans their columns, it then counts as headings. */
const TITLE_SIGNS = [
  isNumberedTitle,
  isColumnNumbers,
  ...[isCaption, isPlainAboveWritten, isWordsAboveNumbers, isWordsAboveCodes, isSetApart].map(
    (sign) => (opening: Opening) =>
      opening.repeated.length === 0 && !opening.cells.every(isNumber) && sign(opening),
  ),
];

/** "Graph 1". */
function isNumberedTitle({ cells, repeated, below }: Opening): boolean {
  const isNumeric = !shapesIn(below.slice(MOST_TITLES >> 2).concat(below.at(-1)!), 0).has('word');
  return (
    isNumeric &&
    cells.length > 1 &&
    repeated.every(isNumber) &&
    /^\p{Lu}/u.test(cells[0]) &&
    soundsLikeTitle(cells.join(' '))
  );
}

/** What pandas writes for columns that have no names. */
function isColumnNumbers({ row, cells, below, spelling }: Opening): boolean {
  if (
    spelling !== 'cells' ||
    cells.length < 2 ||
    cells.some((cell, index) => cell !== String(index))
  )
    return false;
  return row.cells[0] === '' || !shapesIn(below).has('number');
}

/** One cell with a phrase in it, above names that are single words. */
function isCaption({ row, cells, below }: Opening): boolean {
  if (row.cells[0] === '') return below.every((other) => other.cells[0] !== '');
  const isPhrase = (cell: string): boolean => cell.includes(' ');
  if (cells.length > 1 || !isPhrase(cells[0]))
    return row.form === 'list' && cells.length === 1 && !below[0].form;
  return (
    soundsLikeTitle(cells[0]) ||
    !below.some((other) => other.cells.length > 1 && other.cells.some(isPhrase))
  );
}

function isPlainAboveWritten({ row, cells, below }: Opening): boolean {
  return (
    !row.form &&
    below[0].form !== undefined &&
    (cells.length > 2 || (cells.length > 1 && soundsLikeTitle(cells.join(' '))))
  );
}

function isWordsAboveNumbers({ row, cells, below }: Opening): boolean {
  const data = dataIn(below);
  if (row.form === 'pair' || (cells.length === 1 && !soundsLikeTitle(cells[0]))) return false;
  if (row.form === 'list') return !below.at(-1)!.form;
  return row.cells.some((cell, column) => {
    const shapes = shapesIn(data, column);
    return cell !== '' && !isNumber(cell) && shapes.size === 1 && shapes.has('number');
  });
}

function isWordsAboveCodes({ row, cells, below }: Opening): boolean {
  if (row.form || (cells.length === 1 && !soundsLikeTitle(cells[0]))) return false;
  const data = dataIn(below);
  const isWord = (cell: string): boolean => shapeOf(cell) === 'word';
  if (!cells.every(isWord)) return soundsLikeTitle(cells.join(' ')) && cells.length > widthOf(data);
  return (
    data.length > 1 &&
    cells.some(
      (_, column) => shapesIn(data, column).size > 0 && !shapesIn(data, column).has('word'),
    )
  );
}

/** By a blank line, or by having more words than any row. */
function isSetApart({ row, cells, below, spelling }: Opening): boolean {
  if (row.form || (spelling === 'cells' && cells.length > 1)) return false;
  const isBeforeGap = below[0].line > row.line + 1 && below[1]?.line === below[0].line + 1;
  const isWider = cells.length > widthOf(below) + 1;
  return (
    isWider ||
    ((isBeforeGap || cells.length > widthOf(below)) &&
      cells.length > 1 &&
      soundsLikeTitle(cells.join(' ')))
  );
}

/** The rows below, without a few more titles that may open them. */
function dataIn(below: readonly TableRow[]): readonly TableRow[] {
  const start = below.findIndex(({ cells }) => cells.some((cell) => shapeOf(cell) !== 'word'));
  return start > 0 && start <= 3 && below.length > 2 * start ? below.slice(start) : below;
}

import type { Table, TableRow } from '../../../../../files/table-row.ts';
import {
  isEdgeData,
  isNumber,
  isSameRow,
  MOST_TITLES,
  namesIn,
  shapeOf,
  shapesIn,
  stemOf,
  widthOf,
} from './cells.ts';
import { countsOver, withoutLabels } from './counts.ts';
import {
  familiesIn,
  isPlainHeading,
  isVertex,
  personColumns,
  saysWhatRowsAre,
  soundsLikeTitle,
} from './headings.ts';
import { isPlainMark } from './marks.ts';
import { matrixTopIn } from './matrix-shape.ts';
import { areRosters } from './rosters.ts';
import { areSubheadings } from './subheadings.ts';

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
    if (hasHeadingWords(opening)) return subheadingsUnder(opening) ?? row;
    const signs = [hasPairedHeadings, headsTicks, headsRosters, namesSorts];
    if (isAboveData && signs.some((sign) => sign(opening))) return row;
    if (row.form === 'remark') continue;
    // A cell on its own may be a vertex, but it is a title if headings follow.
    if (isAboveData && spelling === 'cells' && isLoneCell(opening)) continue;
    isAboveData &&= spelling !== 'values' && isTitle(opening);
    if (isAboveData) title = row;
    else if (repeated.includes(cells[0])) break;
  }
  if (spelling === 'values') return undefined;
  const rest = title ? plain.slice(plain.indexOf(title) + 1) : plain;
  return lastRowOfCounts(rest) ?? title;
}

function lastRowOfCounts(rows: readonly TableRow[]): TableRow | undefined {
  const takes = (amount: number): boolean =>
    countsOver(rows.slice(0, amount), rows.slice(amount))?.rows === amount;
  const amount = [2, 1].find(takes);
  return amount ? rows[amount - 1] : undefined;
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
  const fitsColumns = row.form === 'remark' ? words === width : words <= width;
  if (spelling === 'words' && !fitsColumns) return false;
  // "u, v" are headings only above names that are not letters themselves.
  const isLetter = (cell: string): boolean => /^\p{L}$/u.test(cell);
  if (cells.some(isLetter) && below.some((other) => other.cells.some(isLetter))) return false;
  if (repeated.length === 0) return true;
  // In a wide table, a heading such as "Student" may also be a value in some column.
  return spelling === 'cells' && width > 2 && repeated.length < cells.length;
}

function subheadingsUnder({ row, below: [next, ...rest] }: Opening): TableRow | undefined {
  return next && areSubheadings(row, next, rest) ? next : undefined;
}

/** "Exam 1, Exam 2", unless "Exam 3" is among the data. */
function hasPairedHeadings({ row, repeated, below }: Opening): boolean {
  const [family] = familiesIn(row.cells);
  if (!family || row.form || repeated.length > 0) return false;
  const heading = row.cells[family[0]];
  // Columns are numbered from 1, and courses from 101.
  if (/\d{3}/.test(heading)) return false;
  const isKin = (cell: string): boolean => familiesIn([heading, cell]).length > 0;
  const kin = [...namesIn(below)].filter(isKin);
  // "A1, A2" above other short codes is one more row of them, but R heads columns "V1" or "X1".
  const isShortCode = heading.length <= 2 && !/^[VX]1$/.test(heading);
  if (kin.length === 0) return !isShortCode || !shapesIn(below).has('code');
  const spellingOf = (name: string): string => (shapeOf(name) === 'word' ? 'word' : stemOf(name));
  return isVertex(heading) && kin.every((name) => spellingOf(name) !== spellingOf(heading));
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

function headsRosters({ row, repeated, below, spelling }: Opening): boolean {
  return spelling === 'cells' && repeated.length === 0 && areRosters(row.cells, below);
}

/** Whether a row is unlike the data. If it spans their columns, it then counts as headings. */
function isTitle(opening: Opening): boolean {
  if ([isNumberedTitle, isColumnNumbers, isLabelledCount].some((sign) => sign(opening)))
    return true;
  if (opening.repeated.length > 0 || opening.cells.every(isNumber)) return false;
  const signs = [
    isCaption,
    isPlainAboveWritten,
    isWordsAboveNumbers,
    isWordsAboveCodes,
    isSetApart,
  ];
  return signs.some((sign) => sign(opening));
}

function isLoneCell(opening: Opening): boolean {
  return opening.cells.length === 1 && opening.repeated.length === 0 && !isTitle(opening);
}

function hasTitleWord(cells: readonly string[]): boolean {
  return soundsLikeTitle(cells.join(' '));
}

/** "Graph 1", or "Node 1 Node 2" cut at its spaces. */
function isNumberedTitle({ cells, repeated, below, spelling }: Opening): boolean {
  const isHeadings = spelling === 'words' && cells[0] === cells[2] && !isNumber(cells[0]);
  const isTitled = cells.length > 1 && /^\p{Lu}/u.test(cells[0]) && hasTitleWord(cells);
  if (!isHeadings && !isTitled) return false;
  const pastTitles = [...below.slice(MOST_TITLES / 4), below.at(-1)!];
  return repeated.every(isNumber) && !shapesIn(pastTitles, 0).has('word');
}

function isLabelledCount({ row }: Opening): boolean {
  return withoutLabels(row) !== row;
}

/** What pandas writes for columns that have no names. */
function isColumnNumbers({ row, cells, repeated, below, spelling }: Opening): boolean {
  const countsUp = cells.length > 1 && cells.every((cell, index) => cell === String(index));
  if (spelling !== 'cells' || !countsUp) return false;
  const names = [...namesIn(below)];
  const areWords = repeated.length === 0 && names.filter(isNumber).length * 10 < names.length;
  return row.cells[0] === '' || areWords;
}

/** "Id, Label" or "Person, Friend". */
function namesSorts({ row, cells, repeated, below, spelling }: Opening): boolean {
  if (spelling !== 'cells' || row.form || repeated.length > 0) return false;
  return cells.length > 1 && cells.length >= widthOf(below) && cells.every(isPlainHeading);
}

/** One cell with a phrase in it, above names that are single words. */
function isCaption({ row, cells, below }: Opening): boolean {
  if (row.cells[0] === '') return below.every((other) => other.cells[0] !== '');
  const isPhrase = (cell: string): boolean => cell.includes(' ');
  if (cells.length > 1 || !isPhrase(cells[0]))
    return row.form === 'list' && cells.length === 1 && !below[0].form;
  const joinsPhrase = (other: TableRow): boolean =>
    other.cells.length > 1 && other.cells.some(isPhrase);
  return hasTitleWord(cells) || !below.some(joinsPhrase);
}

function isPlainAboveWritten({ row, cells, below }: Opening): boolean {
  if (row.form || !below[0].form) return false;
  return cells.length > 2 || (cells.length === 2 && hasTitleWord(cells));
}

/** One word on its own is a vertex, unless it is a word for a title. */
function isLoneName(cells: readonly string[]): boolean {
  return cells.length === 1 && !hasTitleWord(cells);
}

function isWordsAboveNumbers({ row, cells, below }: Opening): boolean {
  const data = dataIn(below);
  if (row.form === 'pair') return false;
  if (isLoneName(cells)) return shapeOf(cells[0]) !== 'number' && isAllNumbers(data);
  if (row.form === 'list') {
    const last = below.findLast((other) => other.cells.length > 1);
    return last !== undefined && !last.form;
  }
  return row.cells.some((cell, column) => {
    const shapes = shapesIn(data, column);
    return cell !== '' && !isNumber(cell) && shapes.size === 1 && shapes.has('number');
  });
}

function isAllNumbers(rows: readonly TableRow[]): boolean {
  return rows.every(
    ({ cells }) => cells.length > 1 && cells.every((cell) => isNumber(cell) || isEdgeData(cell)),
  );
}

function isWordsAboveCodes({ row, cells, below }: Opening): boolean {
  if (row.form || isLoneName(cells)) return false;
  const data = dataIn(below);
  const isWord = (cell: string): boolean => shapeOf(cell) === 'word';
  if (!cells.every(isWord)) return hasTitleWord(cells) && cells.length > widthOf(data);
  const holdsCodes = (column: number): boolean => {
    const shapes = shapesIn(data, column);
    return shapes.size > 0 && !shapes.has('word');
  };
  return data.length > 1 && cells.keys().some(holdsCodes);
}

/** By a blank line, or by having more words than any row. */
function isSetApart({ row, cells, below, spelling }: Opening): boolean {
  if (row.form || (spelling === 'cells' && cells.length > 1)) return false;
  const isBeforeGap = below[0].line > row.line + 1 && below[1]?.line === below[0].line + 1;
  const surplus = cells.length - widthOf(below);
  // Above vertices that stand alone, even an edge and its weight seem long.
  if (surplus > 1) return cells.length > 3 || !isEdgeData(cells[2]);
  return (isBeforeGap || surplus > 0) && cells.length > 1 && hasTitleWord(cells);
}

/** The rows below, without a few more titles that may open them. */
function dataIn(below: readonly TableRow[]): readonly TableRow[] {
  const startsAt = (isData: (cell: string) => boolean): number =>
    below.findIndex(({ cells }) => cells.some(isData));
  const start = [startsAt(isNumber), startsAt((cell) => shapeOf(cell) !== 'word')].find(
    (row) => row >= 0 && row <= 3 && below.length > 2 * row,
  );
  return below.slice(start);
}

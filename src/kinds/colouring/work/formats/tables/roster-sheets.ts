/** Workbooks with a sheet for each exam, which lists its people. */
import { list, quoted } from '../../../../../base/words.ts';
import { Doubt } from '../../../../../files/doubt.ts';
import { Evidence } from '../../../../../files/evidence.ts';
import type { Reading } from '../../../../../files/format.ts';
import type { TableOptions } from '../../../../../files/table-options.ts';
import type { Table, TableRow } from '../../../../../files/table-row.ts';
import type { Colouring } from '../../../puzzle.ts';
import { withoutFooters } from './asides.ts';
import { graphOf } from './build.ts';
import { columnOf, countsRows, lineOfRow, MOST_TITLES, widthOf } from './cells.ts';
import { endColumns, isExamined, isIndex, namesPeople, personColumns } from './headings.ts';
import { isColumnWithNote } from './other-text.ts';
import { areSubjects } from './sides.ts';

export interface NamedTable {
  readonly name: string;
  readonly table: Table;
}

interface Roster {
  readonly exam: string;
  /** A row for each person, with their name and the exam's. */
  readonly rows: TableRow[];
  /** What the columns that name them are headed, if they are. */
  readonly key?: string;
  readonly evidence: Evidence;
}

/** Null unless several sheets list people, and somebody is on two of them. */
export function readRosterSheets(
  sheets: readonly NamedTable[],
  { as }: TableOptions,
): Reading<Colouring> | null {
  if (as && as !== 'enrolments') return null;
  const rosters = sharingPeople(sheets.flatMap((sheet) => rosterOn(sheet) ?? []));
  const exams = new Set(rosters.map(({ exam }) => exam));
  const others = sheets.filter(({ name }) => !exams.has(name));
  // Beside lists such as "Students" and "Fees", any other table is likelier to be what is meant.
  const hasRival = others.some(({ table }) => widthOf(table.rows) > 1);
  if (exams.size < 2 || (hasRival && !areSubjects(exams))) return null;

  const evidence = new Evidence('row');
  for (const roster of rosters) evidence.include(roster.evidence, `Sheet ${quoted(roster.exam)}: `);
  if (others.length > 0)
    evidence.warn(
      `No list of people was found on ${list(others.map(({ name }) => quoted(name)))}.`,
    );
  const keys = new Set(rosters.flatMap(({ key }) => key ?? []));
  if (keys.size > 1)
    evidence.warn(
      `People are told apart by ${list([...keys].map(quoted))}. Clashes are missed where those differ.`,
    );

  const body = rosters.flatMap(({ rows }) => rows);
  const frame = { spelling: 'values', top: 0, headings: [], body, evidence } as const;
  const graph = graphOf(frame, 'enrolments', ['key', 'name']);
  const readAs = `${graph.readAs} (a sheet to an exam)`;
  if (as || areSubjects(exams)) return { ...graph, readAs };
  throw new Doubt('Each sheet lists people, but nothing says that it stands for an exam.', [
    { options: { as: 'enrolments' }, readAs },
  ]);
}

/** A single column with no heading may be notes, so it must have somebody from another sheet. */
function sharingPeople(rosters: Roster[]): Roster[] {
  const people = rosters.map(({ rows }) => columnOf(rows, 0));
  const shares = people.map((own) =>
    people.some((other) => other !== own && !other.isDisjointFrom(own)),
  );
  return shares.includes(true) ? rosters.filter(({ key }, index) => key || shares[index]) : [];
}

function rosterOn({ name: exam, table }: NamedTable): Roster | undefined {
  const { rows } = table;
  const opening = rows.slice(0, MOST_TITLES);
  const top = opening.find((row, index) => headsPeople(row, rows.slice(index + 1)));
  const hasNote = !top && isColumnWithNote(table);
  if (top ? listsThings(top) : widthOf(rows) > 1 && !hasNote) return undefined;

  const evidence = new Evidence('row');
  if (hasNote) evidence.ignore(`${quoted(rows[0].cells[1])}, beside the first person`);
  const start = top ? rows.indexOf(top) + 1 : 0;
  for (const row of rows.slice(0, start))
    evidence.note(lineOfRow(row), row === top ? 'headings' : 'a title');
  const body = top ? withoutFooters(rows.slice(start), top, evidence) : rows;
  const headings = top?.cells ?? [];
  const columns = top ? keyColumns(headings, body) : [0];
  for (const heading of headings.filter((each, column) => each && !columns.includes(column)))
    evidence.ignore(`the column ${quoted(heading)}`);

  const named = body.flatMap((row) => {
    const person = lineOfRow({ ...row, cells: columns.map((column) => row.cells[column]) }).text;
    if (person === '') evidence.warn('nobody is named here, so it was left out.', row.line);
    return person === '' ? [] : [{ line: row.line, cells: [person, exam] }];
  });
  const key = top && columns.map((column) => headings[column]).join(' ');
  return { exam, rows: named, key, evidence };
}

/** "Student 1" is somebody, and "Student list" above a wider table is a title. */
function headsPeople({ cells }: TableRow, below: readonly TableRow[]): boolean {
  if (cells.length < widthOf(below) || cells.some((cell) => /\d/.test(cell))) return false;
  return personColumns(cells).length > 0 || cells.some(namesPeople);
}

/** A table of enrolments or edges is read on its own. */
function listsThings({ cells }: TableRow): boolean {
  return cells.some(isExamined) || endColumns(cells) !== undefined;
}

/** An id, if there is one that does more than count the rows. Otherwise all parts of the name. */
function keyColumns(headings: readonly string[], body: readonly TableRow[]): number[] {
  const isRowNumber = (column: number): boolean =>
    isIndex(headings[column]) && body[0]?.cells[column] === '1' && countsRows(body, column);
  const persons = personColumns(headings.map((each, column) => (isRowNumber(column) ? '' : each)));
  if (persons.length === 0) return [Math.max(0, headings.findIndex(namesPeople))];
  const id = persons.find((column) =>
    columnOf(body, column)
      .values()
      .every((name) => /\d/.test(name)),
  );
  return id === undefined ? persons : [id];
}

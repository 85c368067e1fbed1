import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { Doubt, type Alternative } from '../../../../files/doubt.ts';
import type { Clues, Format, Reading } from '../../../../files/format.ts';
import { tableOfJson } from '../../../../files/json-table.ts';
import type { TableChoice, TableReading, TableView } from '../../../../files/table-choice.ts';
import type { Table } from '../../../../files/table-row.ts';
import { type Colouring } from '../../puzzle.ts';
import { graphOf } from './build.ts';
import { lineOfRow, namesIn, shapeOf, widthOf } from './cells.ts';
import { frameOf, type Frame } from './frame.ts';
import { EXTENSIONS, guessAt, type Guess } from './guess.ts';
import { recurrence } from './patterns.ts';
import { roleOf, rolesFor } from './roles.ts';

const SHOWN_ROWS = 12;
const SHOWN_COLUMNS = 30;

type Attempt = Reading<Colouring> & { table: TableView };

/** Names in rows: edges, adjacency lists, a matrix, groups or enrolments. */
export const nameTables: Format<Colouring> = {
  extensions: Object.keys(EXTENSIONS),
  table: readTable,
  json(value, clues) {
    const table = tableOfJson(value);
    return table && readTable(table, clues);
  },
};

function readTable(
  table: Table,
  { extension, expected, choice }: Clues,
): Reading<Colouring> | null {
  const frame = viewing(table, choice, () => frameOf(table, choice.headings));
  const guess = viewing(table, choice, () => guessFor(frame, extension, expected, choice));
  if (guess.readings.length === 0) return null;

  const attempts = attemptsAt(table, frame, guess, choice);
  const [first] = attempts;
  if (guess.support === 'possible' || attempts.some((other) => !isSameGraph(first, other))) {
    const question =
      attempts.length > 1
        ? 'This table can be read in more than one way.'
        : 'Nothing says that this table is a graph.';
    throw new Doubt(
      question,
      attempts.map(({ readAs, table: { as } }) => ({ choice: { as }, readAs })),
      viewOf(table, frame.top),
    );
  }
  if (guess.warning) first.evidence.warn(guess.warning);
  const settled =
    choice.headings === undefined ? withFirstRowSettled(table, frame, first, choice) : first;
  if (extension === 'stu' && settled.table.as === 'groups')
    settled.readAs = settled.readAs.replace(
      /^Groups: (.*) group(s?), (.*) name(s?), (.*)/,
      'Enrolments: $1 student$2, $3 exam$4, $5 (a group to a row)',
    );
  return { ...settled, tentative: guess.support !== 'stated' };
}

function guessFor(frame: Frame, extension: string, expected: boolean, { as }: TableChoice): Guess {
  if (as) return { readings: [as], support: 'stated' };
  const guess = guessAt(frame, extension);
  // Someone who says that this is a graph has settled whether it is one, but not how.
  if (!expected || guess.readings.length > 1) return guess;
  if (guess.readings.length === 1)
    return { ...guess, support: guess.support === 'possible' ? 'evident' : guess.support };
  return widthOf(frame.body) <= 2
    ? { readings: ['edges'], support: 'evident' }
    : { readings: ['edges', 'adjacency', 'groups'], support: 'possible' };
}

/** The readings that work. If none does, the likeliest says why. */
function attemptsAt(
  table: Table,
  frame: Frame,
  { readings }: Guess,
  choice: TableChoice,
): Attempt[] {
  const faults: InputError[] = [];
  const attempts = [...new Set(readings)].flatMap((as) => {
    try {
      return attemptAt(table, frame, as, choice);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return [];
    }
  });
  if (attempts.length === 0) throw faults[0];
  return attempts;
}

function attemptAt(table: Table, frame: Frame, as: TableReading, choice: TableChoice): Attempt {
  const placed = { ...choice, as, headings: frame.top };
  const roles = choice.roles ?? viewing(table, placed, () => rolesFor(frame, as));
  return viewing(table, { ...placed, roles }, () => {
    const reading = graphOf(frame, as, roles, table.title);
    const [{ puzzle }] = reading.puzzles;
    if (puzzle.vertices.length === 0)
      throw new InputError(
        frame.headings.length > 0 ? 'The table has headings, but no edges.' : 'No edge was found.',
      );
    return { ...reading, table: viewOf(table, frame.top, as, roles) };
  });
}

/** A first row may be an edge, or counts, or headings in words that are unknown here. */
function withFirstRowSettled(
  table: Table,
  frame: Frame,
  attempt: Attempt,
  choice: TableChoice,
): Attempt {
  const { counts, body, spelling } = frame;
  const as = attempt.table.as!;
  const alternative = (other: Attempt): Alternative => ({
    choice: { as, headings: other.table.headings },
    readAs: other.readAs,
  });
  const doubt = (line: number, question: string, other: Attempt): Doubt =>
    new Doubt(
      frame.evidence.at(line, question),
      [other, attempt].map(alternative),
      viewOf(table, frame.top),
    );

  if (counts?.couldBeEdge) {
    const above = table.rows.findLast(({ line, form }) => line < frame.top && form !== 'remark');
    const asEdge = attemptAt(table, frameOf(table, above?.line ?? 0), as, choice);
    if (choice.as || isSameGraph(attempt, asEdge)) return asEdge;
    throw doubt(frame.top, 'this could be an edge, or the numbers of vertices and edges.', asEdge);
  }
  const [first] = body;
  if (
    frame.headings.length > 0 ||
    counts ||
    spelling === 'edge list' ||
    spelling === 'values' ||
    as === 'matrix' ||
    !first ||
    first.form ||
    body.length < 2
  )
    return attempt;
  const rest = body.slice(1);
  const names = namesIn(rest);
  if (
    first.cells.some((cell) => names.has(cell)) ||
    !first.cells.some((cell) => shapeOf(cell) === 'word')
  )
    return attempt;
  const text = quoted(lineOfRow(first).text);
  if (!choice.as && first.cells.length > 1 && rest.length >= 3 && recurrence(rest) > 0.6)
    throw doubt(
      first.line,
      `${text} could be headings or data.`,
      attemptAt(table, frameOf(table, first.line), as, choice),
    );
  if (spelling === 'cells' || first.cells.length > 1)
    attempt.evidence.warn(
      `read ${text} as data. If they are headings, say so, or rename them Source and Target.`,
      first.line,
    );
  return attempt;
}

function isSameGraph(...attempts: [Attempt, Attempt]): boolean {
  if (attempts[0] === attempts[1]) return true;
  const [a, b] = attempts.map(({ puzzles: [{ puzzle }] }) => {
    const names = puzzle.vertices.map(({ name }) => name);
    const edges = puzzle.edges.map((edge) =>
      edge
        .map((end) => names[end])
        .sort()
        .join('\n'),
    );
    return JSON.stringify([names.sort(), edges.sort()]);
  });
  return a === b;
}

/** Any fault comes with the table in view, as another choice may mend it. */
function viewing<Result>(
  table: Table,
  { headings = 0, as, roles }: TableChoice,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof Doubt) throw error;
    throw new Doubt(error.message, [], viewOf(table, headings, as, roles));
  }
}

function viewOf(
  { rows }: Table,
  headings: number,
  as?: TableReading,
  roles: TableView['roles'] = [],
): TableView {
  const top = rows.findIndex(({ line }) => line === headings);
  const shown = rows.slice(0, Math.max(SHOWN_ROWS, Math.min(top + 5, 3 * SHOWN_ROWS)));
  const width = Math.min(widthOf(shown), SHOWN_COLUMNS);
  return {
    rows: shown.map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, width).map((cell) => cell.slice(0, 80)),
    })),
    rowCount: rows.length,
    as,
    headings,
    roles:
      roles.length > 0 ? Array.from({ length: width }, (_, column) => roleOf(roles, column)) : [],
  };
}

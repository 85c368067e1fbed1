import { InputError } from '../../../../../base/input-error.ts';
import { Doubt } from '../../../../../files/doubt.ts';
import type { Reading } from '../../../../../files/format.ts';
import type {
  ColumnRole,
  TableOptions,
  TableReading,
  TableView,
} from '../../../../../files/table-options.ts';
import type { Table } from '../../../../../files/table-row.ts';
import type { Colouring } from '../../../puzzle.ts';
import { graphOf } from './build.ts';
import { widthOf } from './cells.ts';
import type { Frame } from './frame.ts';
import { roleOf, rolesFor } from './roles.ts';

const SHOWN = { rows: 12, rowsWithTitles: 36, columns: 30, characters: 80 };

/** One reading of a table, carried through. */
export type Attempt = Reading<Colouring> & { table: TableView };

export function attemptAt(
  table: Table,
  frame: Frame,
  as: TableReading,
  chosen?: ColumnRole[],
): Attempt {
  const layout = { as, headings: frame.top };
  const roles = chosen ?? viewing(table, layout, () => rolesFor(frame, as));
  return viewing(table, { ...layout, roles }, () => {
    const reading = graphOf({ ...frame, hasChosenColumns: !!chosen }, as, roles, table.title);
    if (graphIn(reading).vertices.length > 0)
      return { ...reading, table: viewOf(table, { ...layout, roles }) };
    const isHeaded = frame.headings.length > 0;
    throw new InputError(isHeaded ? 'The table has headings, but no edges.' : 'No edge was found.');
  });
}

export function graphIn({ puzzles: [{ puzzle }] }: Reading<Colouring>): Colouring {
  return puzzle;
}

/** By names, whatever their order. */
export function isSameGraph(attempt: Attempt, other: Attempt): boolean {
  const [a, b] = [attempt, other].map(graphIn);
  if (a.vertices.length !== b.vertices.length || a.edges.length !== b.edges.length) return false;
  const textOf = ({ vertices, edges }: Colouring): string => {
    const names = vertices.map(({ name }) => name);
    const pairs = edges.map(([from, to]) => [names[from], names[to]].sort().join('\n'));
    return JSON.stringify([names.sort(), pairs.sort()]);
  };
  return textOf(a) === textOf(b);
}

/** Any fault comes with the table in view, as other options may mend it. */
export function viewing<Result>(table: Table, layout: TableOptions, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof Doubt) throw error;
    throw new Doubt(error.message, [], viewOf(table, layout));
  }
}

export function viewOf({ rows }: Table, { headings = 0, as, roles }: TableOptions): TableView {
  const titles = rows.findIndex(({ line }) => line === headings);
  const shown = rows.slice(0, Math.min(SHOWN.rows + Math.max(titles, 0), SHOWN.rowsWithTitles));
  const width = Math.min(widthOf(shown), SHOWN.columns);
  return {
    rows: shown.map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, width).map((cell) => cell.slice(0, SHOWN.characters)),
    })),
    rowCount: rows.length,
    as,
    headings,
    roles: roles ? Array.from({ length: width }, (_, column) => roleOf(roles, column)) : [],
  };
}

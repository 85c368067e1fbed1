import type { Table, TableRow } from '../../../../../files/table-row.ts';
import { namesIn } from './cells.ts';
import { saysWhatRowsAre } from './headings.ts';

/**
 * NetworkX's multi-line lists give a vertex and its degree, then a line for each neighbour and its
 * attributes. Such a table gets one row to a list. Any other is returned as it is.
 */
export function withListsFolded(table: Table): Table {
  if (table.spelling !== 'words') return table;
  const rows = table.rows.filter(({ form }) => form !== 'remark');
  const lists: TableRow[] = [];
  for (let index = 0; index < rows.length;) {
    const {
      line,
      cells: [head, degree = '', other],
    } = rows[index];
    if (!/^\d+$/.test(degree) || other !== undefined) return table;
    const neighbours = rows.slice(index + 1, index + 1 + Number(degree));
    const hasAttributes = neighbours.every(({ cells }) => cells[1]?.startsWith('{'));
    if (!hasAttributes || neighbours.length < Number(degree)) return table;
    lists.push({ line, cells: [head, ...neighbours.map(({ cells }) => cells[0])], form: 'list' });
    index += 1 + neighbours.length;
  }
  return lists.length < rows.length ? { ...table, rows: lists } : table;
}

/** In `{"source": […], "target": […]}` each list is a column. Any other table is returned as it is. */
export function withColumnsUpright(table: Table): Table {
  const { rows: columns } = table;
  const height = columns[0]?.cells.length;
  const areEven = columns.every(({ cells, form }) => form === 'list' && cells.length === height);
  if (!areEven || !saysWhatRowsAre(columns.map(({ cells }) => cells[0]))) return table;
  // The keys of a dictionary of neighbours, such as "I" and "J", are in its lists too.
  const listed = namesIn(columns, (place) => place > 0);
  if (columns.some(({ cells }) => listed.has(cells[0]))) return table;
  const rows = Array.from({ length: height }, (_, index) => ({
    line: index + 1,
    cells: columns.map(({ cells }) => cells[index]),
  }));
  return { ...table, rows, isHeaded: true };
}

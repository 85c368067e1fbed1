import type { Table, TableRow } from '../../../../../files/table-row.ts';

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

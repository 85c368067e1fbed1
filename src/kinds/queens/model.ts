import { range, variableOver, type Model, type Variable } from '../../solver/model.ts';
import { enforce, LIMITS } from '../limits.ts';
import type { Queens, Square } from './puzzle.ts';

/** One variable a column, whose value is the queen's row. */
export function queensModel({ size, queens, blocked }: Queens): Model {
  enforce(size, LIMITS.queensByTreeSearch, 'queens by tree search');
  const placedRows = rowsByColumn(queens);
  const blockedRows = rowsByColumn(blocked);
  const scope = range(0, size - 1);
  const variables = scope.map((index): Variable => {
    const name = `column ${index + 1}`;
    const placed = placedRows.get(index + 1);
    const barred = blockedRows.get(index + 1);
    if (!placed && !barred) return { name, min: 1, max: size };
    const rows = placed && placed.size > 1 ? [] : [...(placed ?? range(1, size))];
    return variableOver(
      name,
      rows.filter((row) => !barred?.has(row)),
    );
  });
  return {
    variables,
    constraints: [
      { type: 'alldifferent', label: 'rows', scope },
      { type: 'alldifferent', label: 'rising diagonals', scope, offsets: scope },
      { type: 'alldifferent', label: 'falling diagonals', scope, offsets: scope.toReversed() },
    ],
  };
}

function rowsByColumn(squares: readonly Square[]): Map<number, Set<number>> {
  const rows = new Map<number, Set<number>>();
  for (const [column, row] of squares)
    rows.set(column, (rows.get(column) ?? new Set<number>()).add(row));
  return rows;
}

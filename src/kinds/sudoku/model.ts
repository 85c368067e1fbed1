import { variableOver, type Constraint, type Model, type Variable } from '../../solver/model.ts';
import { GRIDS } from './grid.ts';
import type { Sudoku } from './puzzle.ts';

/** One variable a cell. The constraints are in the order of the grid's units. */
export function sudokuModel({ size, givens, candidates }: Sudoku): Model {
  const { names, units, digits } = GRIDS[size];
  const variables = givens.map((given, cell): Variable => {
    if (given !== 0 || !candidates)
      return { name: names[cell], min: given || 1, max: given || size };
    return variableOver(
      names[cell],
      digits.filter((digit) => candidates[cell].includes(digit)),
    );
  });
  const constraints = units.map(({ label, cells }): Constraint => ({
    type: 'alldifferent',
    label,
    scope: cells,
  }));
  return { variables, constraints };
}

import { InputError } from '../../../../base/input-error.ts';
import { numbered } from '../../../regions.ts';
import { gridOf, regionFault } from '../../grid.ts';
import { DIAGONALS, type Sudoku } from '../../puzzle.ts';

export function withDiagonals(puzzle: Sudoku): Sudoku {
  return { ...puzzle, diagonals: [...DIAGONALS] };
}

/** From a label for each cell. Regions that are just boxes are kept as boxes. */
export function withRegions(puzzle: Sudoku, labels: readonly unknown[]): Sudoku {
  const { hasUprightBoxes, ...boxed } = puzzle;
  const { size } = puzzle;
  if (labels.length !== size * size)
    throw new InputError(`The map of regions has ${labels.length} cells, not ${size * size}.`);
  const regions = numbered(labels);
  const amount = new Set(regions).size;
  if (amount !== size) throw new InputError(`The map has ${amount} regions, not ${size}.`);
  const fault = regionFault(gridOf({ size, regions }));
  if (fault) throw new InputError(`${fault} They are lettered in reading order.`);
  const boxings: Sudoku[] = size === 6 ? [boxed, { ...boxed, hasUprightBoxes: true }] : [boxed];
  return (
    boxings.find((each) => String(gridOf(each).blocks) === String(regions)) ?? { ...boxed, regions }
  );
}

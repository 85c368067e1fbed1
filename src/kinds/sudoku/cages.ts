import { InputError } from '../../base/input-error.ts';
import { range, type Constraint } from '../../solver/model.ts';
import { combinations, digitsOf } from '../../solver/propagators/distinct-sum.ts';
import { GRIDS, type Grid } from './grid.ts';
import type { Cage, Sudoku } from './puzzle.ts';

/** An implied sum on more cells than this, not all in one unit, hardly ever removes anything. */
const MOST_LOOSE_CELLS = 4;

/** A sum that follows from the cages and the total of some rows, columns or boxes. */
export interface ImpliedSum extends Cage {
  /** "rows 1 to 3". */
  region: string;
  regionSum: number;
  /** The cells are what whole cages leave of the region. Otherwise they stick out of it. */
  inside: boolean;
}

/** The ways to make `sum` from `cells` different digits that the grid has. */
export function cageCombinations(cells: number, sum: number, size: number): number[][] {
  return combinations(cells, sum)
    .map(digitsOf)
    .filter((digits) => digits.at(-1)! <= size)
    .sort();
}

/** Adds a cage in place of any that it overlaps. */
export function withCage(puzzle: Sudoku, { cells, sum }: Cage): Sudoku {
  const { size, cages = [] } = puzzle;
  if (cells.length > size)
    throw new InputError(`A cage has at most ${size} cells, as its digits differ.`);
  const least = (cells.length * (cells.length + 1)) / 2;
  const most = cells.length * (size + 1) - least;
  if (!Number.isInteger(sum) || sum < least || sum > most)
    throw new InputError(`A cage of this size adds up to between ${least} and ${most}.`);
  const others = cages.filter((other) => !other.cells.some((cell) => cells.includes(cell)));
  return { ...puzzle, cages: [...others, { sum, cells: cells.toSorted((a, b) => a - b) }] };
}

export function withoutCageAt(puzzle: Sudoku, cell: number): Sudoku {
  const cages = puzzle.cages?.filter(({ cells }) => !cells.includes(cell)) ?? [];
  return cages.length === (puzzle.cages?.length ?? 0)
    ? puzzle
    : { ...puzzle, cages: cages.length > 0 ? cages : undefined };
}

/** The filled cells of each cage that repeats a digit, or that is full or over with the wrong sum. */
export function cageClashes({ cages = [] }: Sudoku, digits: readonly number[]): number[] {
  return cages.flatMap(({ cells, sum }) => {
    const filled = cells.filter((cell) => digits[cell] !== 0);
    const total = filled.reduce((so, cell) => so + digits[cell], 0);
    if (filled.length === cells.length ? total !== sum : total >= sum) return filled;
    return filled.filter((cell) =>
      filled.some((other) => other !== cell && digits[other] === digits[cell]),
    );
  });
}

function cageLabel({ names }: Grid, { sum, cells }: Cage): string {
  return `the ${sum} cage at ${names[Math.min(...cells)]}`;
}

/** Two constraints for each cage, then one for each implied sum. */
export function cageConstraints(puzzle: Sudoku): Constraint[] {
  const grid = GRIDS[puzzle.size];
  const cages = (puzzle.cages ?? []).flatMap((cage): Constraint[] => [
    { type: 'alldifferent', label: cageLabel(grid, cage), scope: cage.cells },
    { type: 'distinct-sum', label: cageLabel(grid, cage), scope: cage.cells, total: cage.sum },
  ]);
  const implied = impliedSums(puzzle).map(({ cells: scope, sum, region }): Constraint => {
    const label = `the sum of ${region}`;
    if (allSeeEachOther(grid, scope)) return { type: 'distinct-sum', label, scope, total: sum };
    return {
      type: 'linear',
      label,
      scope,
      coefficients: scope.map(() => 1),
      relation: '=',
      constant: sum,
    };
  });
  return [...cages, ...implied];
}

export function impliedSums({ size, cages = [] }: Sudoku): ImpliedSum[] {
  if (cages.length === 0) return [];
  const grid = GRIDS[size];
  const known = new Set(cages.map(({ cells }) => String(cells)));
  const total = (some: Cage[]): number => some.reduce((so, { sum }) => so + sum, 0);

  return regionsOf(grid).flatMap(({ region, cells }) => {
    const regionSum = (cells.size * (size + 1)) / 2;
    const touching = cages.filter((cage) => cage.cells.some((cell) => cells.has(cell)));
    const whole = touching.filter((cage) => cage.cells.every((cell) => cells.has(cell)));
    const [inWhole, inTouching] = [whole, touching].map(
      (some) => new Set(some.flatMap((cage) => cage.cells)),
    );
    const sums = [
      ...(whole.length > 0
        ? [{ inside: true, cells: cells.difference(inWhole), sum: regionSum - total(whole) }]
        : []),
      ...(cells.isSubsetOf(inTouching)
        ? [{ inside: false, cells: inTouching.difference(cells), sum: total(touching) - regionSum }]
        : []),
    ];
    return sums
      .map((sum) => ({ ...sum, region, regionSum, cells: [...sum.cells].sort((a, b) => a - b) }))
      .filter(
        ({ cells }) =>
          cells.length > 0 && (cells.length <= MOST_LOOSE_CELLS || allSeeEachOther(grid, cells)),
      )
      .filter(({ cells }) => known.size < known.add(String(cells)).size);
  });
}

function allSeeEachOther({ peers }: Grid, cells: readonly number[]): boolean {
  return cells.every((a) => cells.every((b) => a === b || peers[a].has(b)));
}

/** Single units first, then runs of neighbouring rows or columns, then pairs of neighbouring boxes. */
function regionsOf({ size, boxSize, units }: Grid): { region: string; cells: Set<number> }[] {
  const joined = (region: string, indices: number[]): { region: string; cells: Set<number> } => ({
    region,
    cells: new Set(indices.flatMap((index) => units[index].cells)),
  });
  const runs = range(2, size - 1).flatMap((length) =>
    range(0, size - length).flatMap((first) =>
      ['rows', 'columns'].map((lines, family) =>
        joined(
          `${lines} ${first + 1} ${length === 2 ? 'and' : 'to'} ${first + length}`,
          range(family * size + first, family * size + first + length - 1),
        ),
      ),
    ),
  );
  const boxPairs = range(0, size - 1).flatMap((box) =>
    [(box + 1) % boxSize === 0 ? size : box + 1, box + boxSize]
      .filter((other) => other < size)
      .map((other) =>
        joined(`boxes ${box + 1} and ${other + 1}`, [2 * size + box, 2 * size + other]),
      ),
  );
  return [...units.map(({ label }, index) => joined(label, [index])), ...runs, ...boxPairs];
}

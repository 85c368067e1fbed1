import { range } from '../../solver/model.ts';
import type { SudokuSize } from './puzzle.ts';

export type UnitType = 'row' | 'column' | 'box';

/** A row, column or box. */
export interface Unit {
  readonly type: UnitType;
  /** "row 3". */
  readonly label: string;
  readonly cells: readonly number[];
}

/** The geometry of one size of sudoku. */
export interface Grid {
  readonly size: SudokuSize;
  readonly boxSize: number;
  readonly cells: readonly number[];
  readonly digits: readonly number[];
  /** Rows, then columns, then boxes. */
  readonly units: readonly Unit[];
  /** For each cell, the indices of its row, column and box in `units`. */
  readonly unitsOf: readonly (readonly [number, number, number])[];
  readonly peers: readonly ReadonlySet<number>[];
  /** "r5c1". */
  readonly names: readonly string[];
}

export const GRIDS: Record<SudokuSize, Grid> = { 4: gridOf(4), 9: gridOf(9) };

function gridOf(size: SudokuSize): Grid {
  const boxSize = Math.sqrt(size);
  const cells = range(0, size * size - 1);
  const unitsOf = cells.map((cell) => {
    const row = Math.floor(cell / size);
    const column = cell % size;
    const box = Math.floor(row / boxSize) * boxSize + Math.floor(column / boxSize);
    return [row, size + column, 2 * size + box] as const;
  });
  const units = (['row', 'column', 'box'] as const).flatMap((type, family) =>
    range(0, size - 1).map((index) => ({
      type,
      label: `${type} ${index + 1}`,
      cells: cells.filter((cell) => unitsOf[cell][family] === family * size + index),
    })),
  );
  const peers = cells.map(
    (cell) =>
      new Set(unitsOf[cell].flatMap((unit) => units[unit].cells).filter((peer) => peer !== cell)),
  );
  const names = unitsOf.map(([row, column]) => `r${row + 1}c${column - size + 1}`);
  return { size, boxSize, cells, digits: range(1, size), units, unitsOf, peers, names };
}

/** The filled cells that share their digit with a peer. */
export function clashingCells({ cells, peers }: Grid, digits: readonly number[]): number[] {
  return cells.filter(
    (cell) => digits[cell] !== 0 && [...peers[cell]].some((peer) => digits[peer] === digits[cell]),
  );
}

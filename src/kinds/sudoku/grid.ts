import { range } from '../../solver/model.ts';
import type { Sudoku, SudokuSize } from './puzzle.ts';

export type UnitType = 'row' | 'column' | 'box';

/** A row, column or box. */
export interface Unit {
  readonly type: UnitType;
  /** "row 3". */
  readonly label: string;
  readonly cells: readonly number[];
}

/** The geometry of a sudoku. Whatever needs it is handed one, and assumes nothing from a size. */
export interface Grid {
  readonly size: SudokuSize;
  readonly box: { readonly width: number; readonly height: number };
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

const BOXES: Record<SudokuSize, Grid['box']> = {
  4: { width: 2, height: 2 },
  9: { width: 3, height: 3 },
};
const grids = new Map<SudokuSize, Grid>();

export function gridOf({ size }: Pick<Sudoku, 'size'>): Grid {
  if (!grids.has(size)) grids.set(size, boxedGrid(size, BOXES[size]));
  return grids.get(size)!;
}

function boxedGrid(size: SudokuSize, box: Grid['box']): Grid {
  const boxesAcross = size / box.width;
  const cells = range(0, size * size - 1);
  const unitsOf = cells.map((cell) => {
    const row = Math.floor(cell / size);
    const column = cell % size;
    const place = Math.floor(row / box.height) * boxesAcross + Math.floor(column / box.width);
    return [row, size + column, 2 * size + place] as const;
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
  return { size, box, cells, digits: range(1, size), units, unitsOf, peers, names };
}

/** The filled cells that share their digit with a peer. */
export function clashingCells({ cells, peers }: Grid, digits: readonly number[]): number[] {
  return cells.filter(
    (cell) => digits[cell] !== 0 && [...peers[cell]].some((peer) => digits[peer] === digits[cell]),
  );
}

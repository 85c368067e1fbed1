import { InputError } from '../../../../base/input-error.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import { gridOf } from '../../grid.ts';
import { blankSudoku, type Sudoku, type SudokuSize } from '../../puzzle.ts';
import { supportedSize } from './sizes.ts';

/** From 1. */
export type Square = readonly [row: number, column: number];

/** A cage as a file has it, not yet checked. */
export interface WrittenCage {
  /** Where a person finds it, such as "Line 3" or "Cage 3". */
  readonly place: string;
  readonly sum: number;
  readonly squares: readonly Square[];
}

export function squareAt(cell: number, size: number): Square {
  return [Math.floor(cell / size) + 1, (cell % size) + 1];
}

/** Whether each square has a neighbour among the others, unless it is alone. */
export function holdsTogether(squares: readonly Square[]): boolean {
  const isJoined = ([row, column]: Square): boolean =>
    squares.some(([down, across]) => Math.abs(row - down) + Math.abs(column - across) === 1);
  return squares.length === 1 || (squares.length > 1 && squares.every(isJoined));
}

/** The squares of each label, from a label for each cell. */
export function squaresByLabel<Label>(labels: readonly Label[]): Map<Label, Square[]> {
  const size = Math.sqrt(labels.length);
  const squares = new Map<Label, Square[]>();
  labels.forEach((label, cell) =>
    squares.set(label, [...(squares.get(label) ?? []), squareAt(cell, size)]),
  );
  return squares;
}

/** Puts cages on a grid, or on an empty one of the size that they show. */
export function killerOf(
  written: readonly WrittenCage[],
  grid: Sudoku = blankSudoku(sizeShownBy(written)),
): Sudoku {
  const { size, names } = gridOf(grid);
  const most = size > 9 ? 136 : 45;
  const owners = new Map<number, number>();
  const cages = written.map(({ place, sum, squares }, index) => {
    const fault = (message: string): InputError => new InputError(`${place}: ${message}`);
    if (!Number.isInteger(sum) || sum < 1 || sum > most)
      throw fault(`a cage’s sum is from 1 to ${most}, not ${sum}.`);
    if (squares.length === 0 || squares.length > size)
      throw fault(`a cage has from 1 to ${size} cells, not ${squares.length}.`);
    const cells = squares.map(([row, column]) => {
      if (Math.min(row, column) < 1 || Math.max(row, column) > size)
        throw fault(`r${row}c${column} is outside the grid, whose rows and columns count from 1.`);
      const cell = (row - 1) * size + column - 1;
      const owner = owners.get(cell);
      if (owner !== undefined) throw fault(`${names[cell]} is already in cage ${owner + 1}.`);
      owners.set(cell, index);
      return cell;
    });
    return { sum, cells: cells.sort((a, b) => a - b) };
  });
  return cages.length > 0 ? { ...grid, cages } : grid;
}

/** Cages show a size by filling a square with the total of its digits. */
export function sizeShownBy(cages: readonly WrittenCage[]): SudokuSize {
  const squares = cages.flatMap((cage) => cage.squares);
  const size = Math.sqrt(squares.length);
  const total = cages.reduce((so, { sum }) => so + sum, 0);
  const fills = size >= 4 && squares.flat().every((index) => index <= size);
  return fills && total === (size * size * (size + 1)) / 2 ? supportedSize(size) : 9;
}

/** One zero may be a slip. It takes both a row 0 and a column 0 to show that a file counts so. */
export function countedFromOne(cages: WrittenCage[], evidence: Evidence): WrittenCage[] {
  const squares = cages.flatMap((cage) => cage.squares);
  const hasZeros = squares.some(([row]) => row === 0) && squares.some(([, column]) => column === 0);
  if (!hasZeros || squares.flat().includes(9)) return cages;
  evidence.warn('The cages count rows and columns from 0, so [0, 0] was read as r1c1.');
  return cages.map((cage) => ({
    ...cage,
    squares: cage.squares.map(([row, column]) => [row + 1, column + 1]),
  }));
}

import { count } from '../../base/words.ts';

export type SudokuSize = 4 | 9;

/** Different digits that add up to `sum`. Its cells are ascending, and in no other cage. */
export interface Cage {
  sum: number;
  cells: number[];
}

export interface Sudoku {
  kind: 'sudoku';
  size: SudokuSize;
  /** Row by row. Zero is a blank. */
  givens: number[];
  /** The digits that each cell may hold, if the puzzle came as a grid of pencil marks. */
  candidates?: number[][];
  /** With any, it is a killer. They need not cover the grid. */
  cages?: Cage[];
}

export function blankSudoku(size: SudokuSize = 9): Sudoku {
  return { kind: 'sudoku', size, givens: new Array<number>(size * size).fill(0) };
}

export function sudokuOf(size: SudokuSize, givens: number[]): Sudoku {
  return { kind: 'sudoku', size, givens };
}

export function sudokuSummary({ size, givens, cages }: Sudoku): string {
  const filled = givens.filter(Boolean).length;
  const parts = [
    `${size}×${size}`,
    cages && count(cages.length, 'cage'),
    (filled > 0 || !cages) && count(filled, 'given'),
  ];
  return parts.filter(Boolean).join(', ');
}

/** One character a cell, with "." for a blank. */
export function lineOf(cells: readonly number[]): string {
  return String.fromCharCode(...cells.map((digit) => '.123456789'.charCodeAt(digit)));
}

/** Imported pencil marks follow from the old givens, so an edit drops them. */
export function withGiven(puzzle: Sudoku, cell: number, digit: number): Sudoku {
  if (puzzle.givens[cell] === digit) return puzzle;
  return { ...puzzle, givens: puzzle.givens.with(cell, digit), candidates: undefined };
}

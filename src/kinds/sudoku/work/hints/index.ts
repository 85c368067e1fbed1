import type { Coaching } from '../../../../explain/coaching.ts';
import { gridOf } from '../../grid.ts';
import type { Sudoku } from '../../puzzle.ts';
import { impliedSums } from '../cage-sums.ts';
import { sudokuModel } from '../model.ts';
import { PencilMarks } from './pencil-marks.ts';
import { fish, skyscrapers, twoStringKites } from './single-digit.ts';
import { wings, wWings } from './wings.ts';
import { sudokuWording } from './wording.ts';

const PATTERNS = [
  fish(2),
  skyscrapers,
  twoStringKites,
  wings(2),
  fish(3),
  wings(3),
  wWings,
  fish(4),
];

export function sudokuCoaching(puzzle: Sudoku): Coaching {
  const grid = gridOf(puzzle);
  const model = sudokuModel(puzzle);
  const isBox = (constraint: number): number => Number(grid.units[constraint]?.type === 'box');
  return {
    model,
    givens: puzzle.givens.map((digit) => digit || null),
    wording: sudokuWording(grid, model, impliedSums(puzzle)),
    scanOrder: [...model.constraints.keys()].sort((a, b) => isBox(b) - isBox(a)),
    patterns: PATTERNS.map(
      (pattern) => (position, wording) => pattern(new PencilMarks(grid, position), wording),
    ),
    exhaustive: true,
  };
}

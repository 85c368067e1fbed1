// A 6×6 has flat boxes, of two rows by three columns, or upright ones. Few files say which.
import { solutionsBy } from '../../../../explain/why/solving.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import { clashingCells, gridOf } from '../../grid.ts';
import type { Sudoku } from '../../puzzle.ts';
import { solveSudoku } from '../auto.ts';
import type { Sudokus } from './collection.ts';

/** The rows and then the columns of a box, perhaps after the size of the grid. */
const BOX_LINE = /^(?:6[\s,;]+)?(?:2[\s,;]+3|(?<upright>3[\s,;]+2))$/;
const MOST_SAMPLED = 30;
const [UNSOLVABLE, AMBIGUOUS, PROPER] = [0, 1, 2];

/** For a puzzle on its own: upright only if that makes the better puzzle. */
export function withLikelyBoxes(puzzle: Sudoku): Sudoku {
  if (!hasOpenBoxes(puzzle)) return puzzle;
  return meritOf(turned(puzzle, true)) > meritOf(puzzle) ? turned(puzzle, true) : puzzle;
}

/** Lays the boxes of a text's puzzles the same way, as its heading says or as suits most of them. */
export class Boxes {
  private readonly places = new Set<number>();
  private heading?: { isUpright: boolean };

  /** `place` is the puzzle's index in its collection. */
  leaveOpen(puzzle: Sudoku, place: number): void {
    if (hasOpenBoxes(puzzle)) this.places.add(place);
  }

  close(place: number): void {
    this.places.delete(place);
  }

  heed(text: string): void {
    const match = BOX_LINE.exec(text);
    if (match) this.heading ??= { isUpright: !!match.groups?.upright };
  }

  settle(puzzles: Sudokus, evidence: Evidence): void {
    const sample = [...this.places.values().take(MOST_SAMPLED)].map((place) => puzzles.at(place));
    const isUpright = sample.length > 0 && this.chooseUpright(sample, evidence);
    for (const place of this.places)
      puzzles.amend(place, (puzzle) => {
        const [usual, other] = [turned(puzzle, isUpright), turned(puzzle, !isUpright)];
        const isException = !this.heading && clashesIn(usual) > 0 && meritOf(other) === PROPER;
        return isException ? other : usual;
      });
  }

  private chooseUpright(sample: Sudoku[], evidence: Evidence): boolean {
    const [flat, upright] = [false, true].map((isUpright) =>
      sample.map((puzzle) => meritOf(turned(puzzle, isUpright))),
    );
    const { heading } = this;
    // A heading could give the columns first, which only the givens can show.
    const isOpen = flat.filter(isSolvable).length === upright.filter(isSolvable).length;
    if (heading && isOpen && flat.some(isSolvable)) return heading.isUpright;
    const lead = total(upright) - total(flat);
    if (lead > 0 && flat.every(isSolvable))
      evidence.warn('Nothing says which way the boxes lie. Upright ones suit the givens better.');
    return lead === 0 ? !!heading?.isUpright : lead > 0;
  }
}

function hasOpenBoxes({ size, regions, hasUprightBoxes }: Sudoku): boolean {
  return size === 6 && !regions && !hasUprightBoxes;
}

function turned(flat: Sudoku, isUpright: boolean): Sudoku {
  return isUpright ? { ...flat, hasUprightBoxes: true } : flat;
}

function clashesIn(puzzle: Sudoku): number {
  return clashingCells(gridOf(puzzle), puzzle.givens).length;
}

function meritOf(puzzle: Sudoku): number {
  const clashes = clashesIn(puzzle);
  // A single clash may be a slip, so it counts the same as having no solution.
  if (clashes > 0) return UNSOLVABLE - Math.ceil((clashes - 2) / 2);
  return [UNSOLVABLE, PROPER, AMBIGUOUS][solutionsUpToTwo(puzzle)];
}

export function solutionsUpToTwo(puzzle: Sudoku): number {
  return solutionsBy((run) => solveSudoku(puzzle, run), 2).length;
}

function isSolvable(merit: number): boolean {
  return merit > UNSOLVABLE;
}

function total(merits: number[]): number {
  return merits.reduce((sum, merit) => sum + merit, 0);
}

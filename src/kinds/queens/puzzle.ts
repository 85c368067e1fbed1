import { number } from '../../base/words.ts';

/** Column from the left, then row from the top, both from 1. */
export type Square = [column: number, row: number];

export interface Queens {
  kind: 'queens';
  size: number;
  /** Placed beforehand. They may attack each other. */
  queens: Square[];
  blocked: Square[];
}

export function queensSummary({ size, queens, blocked }: Queens): string {
  return [
    `${number(size)}×${number(size)}`,
    queens.length > 0 && `${number(queens.length)} placed`,
    blocked.length > 0 && `${number(blocked.length)} blocked`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function blankQueens(size = 8): Queens {
  return { kind: 'queens', size, queens: [], blocked: [] };
}

export function isSameSquare(a: Square, b: Square): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

export function attacks(a: Square, b: Square): boolean {
  const across = Math.abs(a[0] - b[0]);
  const down = Math.abs(a[1] - b[1]);
  return across + down > 0 && (across === 0 || down === 0 || across === down);
}

/** Puts a queen or a block on a square, or takes it off if it is there already. */
export function toggled(puzzle: Queens, what: 'queens' | 'blocked', square: Square): Queens {
  const emptied = cleared(puzzle, square);
  const wasThere = emptied[what].length < puzzle[what].length;
  return wasThere ? emptied : { ...emptied, [what]: [...emptied[what], square] };
}

export function cleared(puzzle: Queens, square: Square): Queens {
  return keeping(puzzle, (other) => !isSameSquare(other, square));
}

export function resized(puzzle: Queens, size: number): Queens {
  return { ...keeping(puzzle, ([column, row]) => column <= size && row <= size), size };
}

function keeping(puzzle: Queens, keep: (square: Square) => boolean): Queens {
  return { ...puzzle, queens: puzzle.queens.filter(keep), blocked: puzzle.blocked.filter(keep) };
}

import { count } from '../../base/words.ts';

/** What a search for the best solution found in the time that it had. */
export interface Best {
  solution: number[] | null;
  value: number | null;
  /** The search came to its end. */
  proved: boolean;
}

/** A model in a subset of MiniZinc. Any text can be kept, including one with mistakes in it. */
export interface TypedPuzzle {
  kind: 'model';
  source: string;
  /** Only while it is played, and only if it minimises or maximises. */
  best?: Best;
}

export function withoutComments(source: string): string {
  return source.replace(/%.*|\/\*[\s\S]*?(\*\/|$)/g, ' ');
}

export function typedSummary({ source }: TypedPuzzle): string {
  return count(withoutComments(source).match(/\bconstraint\b/g)?.length ?? 0, 'constraint');
}

export function examplePuzzle(): TypedPuzzle {
  const source = [
    'include "globals.mzn";',
    '',
    'var 1..4: x;',
    'var 1..4: y;',
    'var 1..4: z;',
    '',
    'constraint x < y;',
    'constraint y + 1 = z;',
    '',
    'solve satisfy;',
    '',
  ];
  return { kind: 'model', source: source.join('\n') };
}

export function optimises(source: string): boolean {
  return /\bsolve\s+(minimize|maximize)\b/.test(withoutComments(source));
}

import { quoted } from '../../../../base/words.ts';
import { lineError, type Line } from '../../../../files/lines.ts';
import type { Square, WrittenCage } from './cages.ts';

/** "r1c2" or "r1c23"; "A2", whose letter is the row; or "(1, 2)". */
const SQUARE = /r(\d+)c(\d+)|(?<![a-z])([a-j])(\d)(?!\d)|[([] *(\d) *[, ] *(\d) *[)\]]/gi;
const CAGE_NUMBER = /^(?:cage *#?\d+ *[:.)]|\d+[.)] )/i;
const WORDS = /\b(?:cage|sum|total|cells?)\b/gi;
const SUM_ALONE = /^[\s:=+,;|&>→()[\]{}"-]*(\d+)[\s:=+,;|&>→()[\]{}".-]*$/;

export interface CageLine extends WrittenCage {
  readonly line: Line;
  readonly isLettered: boolean;
}

/** The squares that a text names. `ninthLetter` is J where rows skip I, as on many sites. */
export function squaresIn(text: string, ninthLetter = 'I'): Square[] {
  return [...text.matchAll(SQUARE)].flatMap(([, rows, columns, letter, digit, row, column]) => {
    if (row) return [[Number(row), Number(column)] as const];
    if (letter)
      return [[`ABCDEFGH${ninthLetter}`.indexOf(letter.toUpperCase()) + 1, Number(digit)]];
    return [...rows].flatMap((down) => [...columns].map((across): Square => [+down, +across]));
  });
}

/** The lines that each give a sum and its squares, in either order. */
export function cageLinesIn(lines: readonly Line[]): CageLine[] {
  const skipsI = !lines.some(({ text }) => /\bI\d\b/i.test(text));
  return lines.flatMap((line) => {
    const text = line.text.replace(/\s(#|\/\/).*/, '');
    const squares = squaresIn(text, skipsI ? 'J' : 'I');
    const sum = sumIn(text) ?? sumIn(text.replace(CAGE_NUMBER, ''));
    if (squares.length === 0 || sum === undefined) return [];
    const isLettered = !/r\d+c\d|\d *[)\]]/i.test(text.replace(CAGE_NUMBER, ''));
    return { place: `Line ${line.number}`, sum, squares, line, isLettered };
  });
}

function sumIn(text: string): number | undefined {
  // "Cage 3: r1c1 r1c2" has lost its sum, and the 3 is only its number.
  if (CAGE_NUMBER.test(text)) return undefined;
  const sum = SUM_ALONE.exec(text.replace(SQUARE, ' ').replace(WORDS, ' '))?.[1];
  return sum === undefined ? undefined : Number(sum);
}

/** Among cages, a line that names squares or opens with a sum is a cage gone wrong. */
export function refuseBrokenCage({ number, text }: Line): void {
  const namesSquares = /r\d+c\d|\b[a-j]\d\b.*\b[a-j]\d\b|^\d+ *[:=]/i.test(text);
  const isSquaresAlone = squaresIn(text).length > 0 && !/[a-z]{3}/i.test(text);
  if (namesSquares || isSquaresAlone)
    throw lineError(number, `${quoted(text)} is not a cage with one sum and its cells.`);
}

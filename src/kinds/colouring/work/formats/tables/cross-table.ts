import { delimiterOf } from '../../../../../files/delimited.ts';
import { linesOf } from '../../../../../files/lines.ts';
import { MOST_TITLES } from './cells.ts';
import {
  areMirrored,
  couldBeSudoku,
  hasClearDiagonal,
  isMark,
  isPlainMark,
  isTick,
} from './marks.ts';

/** The top left corner of a matrix is enough to tell it by. */
const CORNER = 20;

/**
 * Whether a text has the same names along its top and its side, around the marks of a graph. A
 * board may have its rows and columns numbered too.
 */
export function isCrossTable(text: string): boolean {
  const delimiter = delimiterOf(text);
  if (!delimiter) return false;
  const rows = [...linesOf(text).take(MOST_TITLES + CORNER + 1)]
    .map((line) => line.text.split(delimiter, CORNER + 1).map(unquoted))
    .filter((cells) => cells.some(Boolean));
  return rows.slice(0, MOST_TITLES).some((top, index) => {
    const names = top.slice(1, top.findLastIndex(Boolean) + 1);
    const body = rows.slice(index + 1, index + 1 + names.length);
    const hasSides = names.every((name, row) => name !== '' && body[row]?.[0] === name);
    const isNamed = names.length > 1 && hasSides && new Set(names).size === names.length;
    return isNamed && areClashes(body.map((cells) => cells.slice(1)));
  });
}

function unquoted(cell: string): string {
  return cell.trim().replace(/^"(.*)"$/, '$1');
}

function areClashes(marks: string[][]): boolean {
  const all = marks.flat();
  if (!all.some(isTick) || !all.every(isMark) || couldBeSudoku(marks)) return false;
  return all.every(isPlainMark) || hasClearDiagonal(marks) || areMirrored(marks);
}

import { isNumber } from './cells.ts';

const NO = /^(|[-+]?0*([.,]0*)?(e[-+]?0+)?|[-–.]|no?|false|nan?|n\/a|inf|∞)$/i;
const YES = /^(x|y|yes|true|[*✓✔●•])$/i;

/** What a cell of a matrix may hold. */
export function isMark(cell: string): boolean {
  return NO.test(cell) || YES.test(cell) || isNumber(cell);
}

export function isTick(cell: string): boolean {
  return !NO.test(cell);
}

/** A mark that says only yes or no, as a weight does not. */
export function isPlainMark(cell: string): boolean {
  return NO.test(cell) || YES.test(cell) || Number(cell) === 1;
}

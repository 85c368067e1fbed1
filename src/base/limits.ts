import { InputError } from './input-error.ts';
import { number } from './words.ts';

export const LIMITS = {
  fileBytes: 64 * 2 ** 20,
  archiveBytes: 400 * 2 ** 20,
  /** A workbook's sheets, once unpacked. */
  workbookBytes: 256 * 2 ** 20,
  sheetCells: 20_000_000,
  cellsInRow: 200_000,
  vertices: 100_000,
  edges: 5_000_000,
  queens: 10_000_000,
  queensByTreeSearch: 2_000,
  queensOnBoard: 64,
  queensWithRegions: 26,
  variables: 10_000,
  domainSize: 100_000,
  /** From the least value of a domain, or of an expression that needs a variable, to the greatest. */
  domainSpan: 10_000_000,
  value: 1_000_000_000,
  nesting: 200,
  nameLength: 200,
  /** Puzzles in one comparison. */
  subjects: 200,
} as const;

/** Refuses `amount` if it is past `limit`. `what` is plural: "vertices". */
export function enforce(amount: number, limit: number, what: string, place = ''): void {
  if (amount <= limit) return;
  throw new InputError(`${place}${number(amount)} ${what} is past the limit of ${number(limit)}.`);
}

export function enforceFileSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new InputError(`The file is past the limit of ${limit / 2 ** 20} MiB.`);
}

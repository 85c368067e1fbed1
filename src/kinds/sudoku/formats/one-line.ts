import { InputError } from '../../../base/input-error.ts';
import { chunks } from '../draw.ts';
import { GRIDS } from '../grid.ts';
import type { Sudoku } from '../puzzle.ts';
import { BLANK_MARKS, sudokuFromCells } from './cells.ts';

/** One blank mark at a time, so that a dash or a dot beside the puzzle is not taken for a cell. */
const RUN_PATTERNS = [
  '0-9.',
  '0-9',
  ...['_', '*', 'xX', '?', '·', '\\-'].map((mark) => `1-9${mark}`),
  `0-9${BLANK_MARKS}`,
].map((cell) => new RegExp(`[${cell}]{14,}`, 'g'));

const CANDIDATE_LINE_LENGTH = 729;
const HODOKU_LINE = /^:\d{4}(?:-\w+)?:\d*:([\d.+]+):([\d ]*):/;

/**
 * The puzzles that stand whole within a line, whatever surrounds them: a rating, a link, XML, other
 * columns. Throws if the line holds what was clearly meant to be one.
 */
export function sudokusInLine(line: string): Sudoku[] {
  const hodoku = HODOKU_LINE.exec(line.trim());
  if (hodoku) return [fromHodoku(hodoku[1], hodoku[2])];

  let nearMiss = 0;
  let small: string[] = [];
  for (const pattern of RUN_PATTERNS) {
    const runs = (line.match(pattern) ?? []).filter(isMoreThanDecoration);
    const full = runs.filter((run) => run.length === 81 || run.length === CANDIDATE_LINE_LENGTH);
    if (full.length > 0) return withoutSolutions(full.map(fromRun));
    if (small.length === 0) small = runs.filter((run) => run.length === 16);
    nearMiss = runs.reduce((longest, run) => Math.max(longest, run.length), nearMiss);
  }
  const slipped = line
    .split(/[\s,;]+/)
    .find((word) => word.length === 81 && word.replace(/[\d.]/g, '').length <= 3);
  if (slipped) return [fromRun(slipped)];
  if (nearMiss > 40) throw new InputError(`${nearMiss} cells, but a 9×9 sudoku has 81.`);
  // Sixteen digits amid other text are more often a serial number than a puzzle.
  const plausible = small.filter((run) => run === line.trim() || !/[5-9]/.test(run));
  return withoutSolutions(plausible.map(fromRun));
}

function isMoreThanDecoration(run: string): boolean {
  return /\d/.test(run) || /^(\.{16}|\.{81})$/.test(run);
}

function fromRun(run: string): Sudoku {
  if (run.length !== CANDIDATE_LINE_LENGTH) return sudokuFromCells([...run]);
  return sudokuFromCells(chunks([...run], 9).map((marks) => marks.join('').replace(/[^1-9]/g, '')));
}

/** A full grid beside a puzzle is its answer, not a second puzzle. */
function withoutSolutions(found: Sudoku[]): Sudoku[] {
  const open = found.filter(({ givens }) => givens.includes(0));
  return open.length > 0 ? open : found;
}

/** `removed` lists struck candidates as digit, row, column. A "+" marks a digit that was played. */
function fromHodoku(cells: string, removed: string): Sudoku {
  const run = cells.replaceAll('+', '');
  if (run.length !== 81) throw new InputError(`${run.length} cells, but a 9×9 sudoku has 81.`);
  const puzzle = fromRun(run);
  const struck = removed.split(' ').filter(Boolean);
  if (struck.length === 0) return puzzle;
  const stray = struck.find((entry) => !/^[1-9]{3}$/.test(entry));
  if (stray) throw new InputError(`“${stray}” is not a digit, a row and a column.`);
  const { names, digits } = GRIDS[9];
  const candidates = puzzle.givens.map((given, cell) => {
    const place = names[cell].replace(/\D/g, '');
    return given ? [given] : digits.filter((digit) => !struck.includes(`${digit}${place}`));
  });
  return { ...puzzle, candidates };
}

import { InputError } from '../../../base/input-error.ts';
import { Evidence } from '../../../files/evidence.ts';
import type { Format, Found, Reading } from '../../../files/format.ts';
import { atLine, contentLines, isComment, linesOf } from '../../../files/lines.ts';
import type { Sudoku } from '../puzzle.ts';
import { gridsIn } from './blocks.ts';
import { sudokuFromCells } from './cells.ts';
import { sudokusInLine } from './one-line.ts';
import { arraysAsRows, isRule, rowOf, type Row } from './rows.ts';

const TITLE = /^#(?:D|\s*title:)\s*(\S.*)/i;
const SECTION = /^\[([a-z]+)\]$/i;
/** Nine cells in a row, blanks before a digit, a row of four, or a spreadsheet's row of nine. */
const GRID_SIGNS = [
  /^[^a-wyz\n]*(?:[\d.][ |,;\t]*){9}/im,
  /(?:[._*] ?){2}[1-4]/,
  /^[\d.]{4}$/m,
  /^(?:\d?[,;\t]){8}\d?$/m,
];
const LONGEST_ROW = 2000;

/** Sudokus as lines or grids, any number of them, amid any other text. */
export const sudokuText: Format<Sudoku> = {
  lines: read,
  json: (value) => read(JSON.stringify(value)),
  xml: (root) => read(JSON.stringify(root, null, 1)),
};

function read(text: string): Reading<Sudoku> | null {
  const { puzzles, problems } = scan(text);
  const tentative = contentLines(text).every(({ text }) => /^\d{1,9}\s+\d{1,9}$/.test(text));
  if (tentative && (puzzles.length !== 1 || problems.length > 0)) return null;
  if (puzzles.length === 0) {
    if (problems.length > 0 && GRID_SIGNS.some((sign) => sign.test(text)))
      throw new InputError(problems[0]);
    return null;
  }
  const evidence = new Evidence();
  for (const problem of problems) evidence.problems.push(problem);
  return { readAs: 'Sudoku', puzzles, evidence, tentative };
}

function scan(text: string): Scanner['reading'] {
  const scanner = new Scanner();
  for (const line of linesOf(arraysAsRows(text.normalize('NFKC')))) {
    // `arraysAsRows` parts rows with a vertical tab, which keeps the line numbers right.
    if (!line.text.includes('\v')) scanner.scan(line.text, line.number);
    else
      for (const part of line.text.split('\v'))
        if (/\d|\./.test(part)) scanner.scan(part, line.number);
  }
  scanner.endGrids();
  return scanner.reading;
}

class Scanner {
  readonly reading = { puzzles: [] as Found<Sudoku>[], problems: [] as string[] };
  private paragraphs: Row[][] = [[]];
  private title?: string;
  /** In a .sdk file, sections other than [Puzzle] hold someone's progress. */
  private skipping = false;

  scan(text: string, line: number): void {
    const trimmed = text.trim();
    const section = SECTION.exec(trimmed)?.[1].toLowerCase();
    if (section) this.skipping = ['state', 'pencilmarks', 'colours', 'solution'].includes(section);
    if (this.skipping || isRule(trimmed)) return;
    if (isComment(trimmed)) return this.comment(trimmed);
    if (trimmed === '' && !text.includes('\t')) return void this.paragraphs.push([]);

    const row = text.length < LONGEST_ROW ? rowOf(text, line) : null;
    if (row && row.cells.length < 14) return void this.paragraphs.at(-1)!.push(row);
    if (row?.cells.every((cell) => /[-–—_*]/.test(cell))) return;
    this.attempt(line, () => {
      const found = this.wholePuzzles(text, row);
      // A spreadsheet's row that runs on through empty columns.
      if (found.length === 0 && row?.delimiter) this.paragraphs.at(-1)!.push(row);
      else this.endGrids();
      return found;
    });
  }

  endGrids(): void {
    const paragraphs = this.paragraphs.filter((rows) => rows.length > 0);
    this.paragraphs = [[]];
    if (paragraphs.length === 0) return;
    for (const block of gridsIn(paragraphs)) {
      if ('problem' in block) this.reading.problems.push(block.problem);
      else this.attempt(block.line, () => [sudokuFromCells(block.cells)]);
    }
  }

  private comment(text: string): void {
    const title = TITLE.exec(text)?.[1];
    if (title === undefined) return;
    this.endGrids();
    this.title = title;
  }

  private wholePuzzles(text: string, row: Row | null): Sudoku[] {
    const cells = row?.cells ?? [];
    const oneRunWithExtras = /[\d.]{60}/.test(text);
    const isSmall =
      cells.length === 16 && !cells.some((cell) => /[5-9]/.test(cell)) && cells.some(Boolean);
    if (!oneRunWithExtras && (cells.length === 81 || (isSmall && !cells.includes('')))) {
      return [sudokuFromCells(cells)];
    }
    const found = sudokusInLine(text);
    if (found.length > 0 || !row || cells.includes('')) return found;
    throw new InputError(`${cells.length} cells, but a sudoku has 81, or 16 if it is 4×4.`);
  }

  private attempt(line: number, find: () => Sudoku[]): void {
    try {
      for (const puzzle of find()) {
        this.reading.puzzles.push({ puzzle, name: this.title });
        this.title = undefined;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.reading.problems.push(atLine(line, error.message));
    }
  }
}

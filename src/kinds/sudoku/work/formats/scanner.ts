import { InputError } from '../../../../base/input-error.ts';
import { isComment, linesOf, type Line } from '../../../../files/lines.ts';
import type { Sudoku } from '../../puzzle.ts';
import { gridsIn, type GridBlock } from './blocks.ts';
import { isBlank, sudokuFromCells } from './cells.ts';
import { completes } from './collection.ts';
import { Findings, unreadError } from './findings.ts';
import { hodokuPuzzle } from './hodoku.ts';
import { jSudokuPuzzle } from './jsudoku.ts';
import { likenessOfRows } from './likeness.ts';
import { runsIn, type Runs } from './one-line.ts';
import { refuseOtherLine } from './other-sizes.ts';
import { attempt, type Label } from './reading.ts';
import { arraysAsRows, isRule, rowOf, type Row } from './rows.ts';
import { soloPuzzle } from './solo.ts';
import { mentionsCages, refuseVariantIn } from './variants.ts';

const TITLE = /^#(?:D|\s*title:)\s*(\S.*)/i;
const SECTION = /^\[([a-z]+)\]$/i;
/** In an .sdk file, these sections hold someone's progress. */
const PROGRESS_SECTIONS = ['state', 'pencilmarks', 'colours', 'solution'];
/** A puzzle with a blank, perhaps between a hash and a rating. */
const PLAIN_LINE =
  /^(?:[\da-f]{1,32}[ \t]+)?((?=[1-9]{0,80}[0.])[\d.]{81})(?:[ \t,;]+\d{1,4}(?:\.\d+)?)?$/;
const SPACED_ROW = /(?:[\d.][ |]{1,3}){8}[\d.]/;
const BESIDE = 'the text beside the puzzles, such as names and ratings';
const LONGEST_ROW = 2000;
const FEWEST_CELLS_OF_LINE = 14;

const GRID: Label = ['Sudoku grid', 'Sudoku grids'];
const PENCIL_MARKS: Label = ['Sudoku grid of pencil marks', 'Sudoku grids of pencil marks'];
const ONE_LINE: Label = ['Sudoku on one line', 'Sudokus, one to a line'];

/** Programs' own lines, each of which has a signature. */
const CODES: { read: (text: string) => Sudoku | null; label: Label; ignores?: string }[] = [
  {
    read: hodokuPuzzle,
    label: ['HoDoKu library line', 'HoDoKu library'],
    ignores: 'the technique and the step of each HoDoKu line',
  },
  { read: jSudokuPuzzle, label: ['JSudoku killer', 'JSudoku killers'] },
  { read: soloPuzzle, label: ['Solo game ID', 'Solo game IDs'] },
];

/** Sorts every line of a text: cells, borders, comments, titles and other text. */
export function scan(text: string): Findings {
  const scanner = new Scanner();
  for (const line of linesOf(arraysAsRows(text))) {
    if (!line.text.includes('\v')) scanner.scan(line);
    else
      for (const part of line.text.split('\v'))
        if (/[\w.]/.test(part)) scanner.scan({ number: line.number, text: part });
  }
  scanner.endGrids();
  return scanner.findings;
}

class Scanner {
  readonly findings = new Findings();
  private paragraphs: Row[][] = [];
  private isInProgress = false;
  /** Once a line has shown that plain lines are sudokus, the others need no weighing. */
  private isCollection = false;

  scan({ number, text: raw }: Line): void {
    if (this.takesPlainLine(raw)) return;
    const text = raw.normalize('NFKC');
    const line = { number, text: text.trim() };
    if (this.takesSection(line) || isRule(line.text)) return;
    if (isComment(line.text)) return this.comment(line);
    if (line.text === '' && !text.includes('\t')) return void this.paragraphs.push([]);
    if (this.takesCode(line)) return;

    const row = text.length < LONGEST_ROW ? rowOf(text, number) : null;
    if (row && row.cells.length < FEWEST_CELLS_OF_LINE) return this.addRow(row);
    if (row?.cells.every((cell) => /[-–—_*]/.test(cell))) return;
    const runs = runsIn(line.text, row);
    // A spreadsheet's row may run on through empty columns.
    if (!runs && row?.delimiter) return this.addRow(row);
    this.endGrids();
    if (this.takesOtherSize(line)) return;
    if (runs) this.addRuns(runs, line);
    else this.addOtherText(line);
  }

  endGrids(): void {
    if (this.paragraphs.length === 0) return;
    const blocks = gridsIn(this.paragraphs.filter((rows) => rows.length > 0));
    this.paragraphs = [];
    for (const block of blocks) {
      if ('loose' in block) this.addLoose(block.loose);
      else this.addGrid(block);
    }
  }

  private takesPlainLine(text: string): boolean {
    const { puzzles, evidence, title } = this.findings;
    if (!this.isCollection || this.isInProgress || title !== undefined) return false;
    const cells = PLAIN_LINE.exec(text)?.[1];
    if (!cells) return false;
    this.endGrids();
    puzzles.addLine(cells);
    if (text.length > cells.length) evidence.ignore(BESIDE);
    return true;
  }

  private takesSection(line: Line): boolean {
    const section = SECTION.exec(line.text)?.[1].toLowerCase();
    if (!section) return this.isInProgress;
    this.endGrids();
    this.isInProgress = PROGRESS_SECTIONS.includes(section);
    if (this.isInProgress) this.findings.evidence.ignore(`the section ${line.text}`);
    else if (section === 'puzzle') this.findings.evidence.note(line, 'a heading');
    else this.findings.passOver(line);
    return true;
  }

  private comment(line: Line): void {
    const title = TITLE.exec(line.text)?.[1];
    this.findings.heed({ ...line, text: title ?? line.text });
    if (title === undefined) return this.findings.evidence.comment();
    this.endGrids();
    this.findings.title = title;
    this.findings.evidence.note(line, 'a title');
  }

  private takesCode({ number, text }: Line): boolean {
    for (const { read, label, ignores } of CODES) {
      const found = attempt(() => read(text));
      if (!found) continue;
      this.endGrids();
      this.findings.balance.add('sure', 9);
      this.record(found, label, number);
      if (ignores) this.findings.evidence.ignore(ignores);
      return true;
    }
    return false;
  }

  private takesOtherSize({ number, text }: Line): boolean {
    const error = text.length < LONGEST_ROW && attempt(() => refuseOtherLine(text));
    if (!error) return false;
    this.findings.balance.add('sure', 9);
    this.findings.problem(number, error);
    return true;
  }

  private addRow(row: Row): void {
    if (this.paragraphs.length === 0) this.paragraphs.push([]);
    this.paragraphs.at(-1)!.push(row);
  }

  private addOtherText(line: Line): void {
    const cells = SPACED_ROW.exec(line.text)?.[0];
    if (!cells || !/\d/.test(cells) || !cells.includes('.')) return this.findings.passOver(line);
    this.findings.balance.add('sure', 9);
    this.findings.problem(line.number, new InputError('this row has other text beside its cells.'));
  }

  private addLoose({ line: number, text, cells }: Row): void {
    const line = { number, text: text.trim() };
    if (/^1234(56789)?$/.test(cells.join(''))) this.findings.evidence.note(line, 'headings');
    else if (!cells.every((cell) => isBlank(cell) && cell !== '0')) this.findings.passOver(line);
  }

  private addGrid({ rows, size, problem }: GridBlock): void {
    const { balance, evidence, strays } = this.findings;
    const likeness = likenessOfRows(rows, size);
    balance.add(likeness, size, rows.length);
    if (problem && likeness === 'foreign')
      for (const { line, text } of rows) strays.push({ number: line, text });
    if (problem) return void evidence.problems.push(problem);

    const found = attempt(() => sudokuFromCells(rows.flatMap(({ cells }) => cells)));
    const faulty = rows.find(({ cells }) =>
      cells.some((cell) => !isBlank(cell) && !(Number(cell[0]) <= size)),
    );
    const hasMarks = 'candidates' in found;
    this.record(found, hasMarks ? PENCIL_MARKS : GRID, (faulty ?? rows[0]).line);
  }

  private addRuns({ grids, likeness, beside }: Runs, line: Line): void {
    const { balance, evidence } = this.findings;
    balance.add(likeness, Math.sqrt(grids[0].length));
    if (likeness === 'foreign' && beside !== '' && balance.likeness !== 'sure')
      return this.findings.passOver(line);
    const found = attempt(() => {
      refuseRulesBeside(beside);
      return grids.map(sudokuFromCells);
    });
    if (found instanceof InputError) return this.findings.problem(line.number, found);

    if (/[\p{L}\d]/u.test(beside)) evidence.ignore(BESIDE);
    for (const grid of found) {
      const isSolution = found.some((puzzle) => completes(grid, puzzle));
      if (isSolution) evidence.ignore('the solutions beside the puzzles');
      else this.findings.add(grid, ONE_LINE, line.number);
    }
    this.isCollection ||= likeness === 'sure' && this.findings.labels.has(ONE_LINE);
  }

  private record(found: Sudoku | InputError, label: Label, line: number): void {
    if (found instanceof InputError) this.findings.problem(line, found);
    else this.findings.add(found, label, line);
  }
}

function refuseRulesBeside(text: string): void {
  if (text === '') return;
  refuseVariantIn(text);
  const hasMap = /(?:^|[\s,;])(?:[a-z]{81}|\d{162})(?:$|[\s,;])/i.test(text);
  if (hasMap || mentionsCages(text)) throw unreadError(text);
}

import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { Evidence } from '../../../../files/evidence.ts';
import { atLine, lineError, type Line } from '../../../../files/lines.ts';
import type { Sudoku } from '../../puzzle.ts';
import { chunks } from '../draw.ts';
import { completes, Sudokus } from './collection.ts';
import { Balance, hasManyRepeats } from './likeness.ts';
import type { Label } from './reading.ts';
import { declaresKiller, mentionsCages, variantError, variantIn } from './variants.ts';

/** Two numbers or more, and no word. */
const DATA = /^[^\p{L}\d]*\d+(?:\.\d+)?(?![\d.])[^\p{L}\d]+\d[^\p{L}]*$/u;
const DATE_OR_TIME = /^[\d./-]{8,10}(?: [\d:]+)?$|^\d+:\d\d(?::\d\d)?$/;

/** What a text was found to hold, and the account of its other lines. */
export class Findings {
  readonly puzzles = new Sudokus();
  readonly evidence = new Evidence();
  readonly balance = new Balance();
  readonly labels = new Set<Label>();
  /** Lines of numbers that are part of no grid. */
  readonly strays: Line[] = [];
  /** It names the next puzzle. */
  title?: string;
  /** A rule that the text declares. It matters only if the text proves to hold sudokus. */
  refusal?: InputError;
  cageMention?: Line;

  add(puzzle: Sudoku, label: Label, line: number): void {
    const previous = puzzle.givens.includes(0) ? undefined : this.puzzles.last;
    if (completes(puzzle, previous)) return this.evidence.ignore(`the solution at line ${line}`);
    if (previous && isMapOfRegions(puzzle)) this.refuse(line, variantError('jigsaw'));
    this.puzzles.add(puzzle, this.title);
    this.labels.add(label);
    this.title = undefined;
  }

  problem(line: number, { message }: InputError): void {
    this.evidence.problems.push(atLine(line, message));
  }

  /** Looks for rules in words that are otherwise passed over. */
  heed(line: Line): void {
    const variant = variantIn(line.text);
    if (variant) this.refuse(line.number, variantError(variant));
    if (declaresKiller(line.text)) this.cageMention ??= line;
  }

  /** Accounts for a line that is no part of a puzzle. */
  passOver(line: Line): void {
    this.heed(line);
    if (mentionsCages(line.text)) this.cageMention ??= line;
    this.evidence.ignoreLine(line);
    if (DATA.test(line.text) && !DATE_OR_TIME.test(line.text)) {
      this.strays.push(line);
      this.balance.oppose();
    }
  }

  private refuse(line: number, { message }: InputError): void {
    this.refusal ??= lineError(line, message);
  }
}

export function unreadError(text: string, line?: number): InputError {
  const cause = 'may give cages or other rules, in a form that Fixpoint does not read';
  const message = `${quoted(text.trim())} ${cause}.`;
  return line === undefined ? new InputError(message) : lineError(line, message);
}

/** Each digit fills as many cells as a box has, but they lie together. */
export function isMapOfRegions({ size, givens }: Sudoku): boolean {
  if (givens.includes(0)) return false;
  const isEven = givens.every((digit) => givens.filter((each) => each === digit).length === size);
  return isEven && hasManyRepeats(chunks(givens.map(String), size));
}

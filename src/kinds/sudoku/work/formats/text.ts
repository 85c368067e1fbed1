import { Misfit, type Clues, type Format, type Reading } from '../../../../files/format.ts';
import { isComment, linesOf } from '../../../../files/lines.ts';
import type { Sudoku } from '../../puzzle.ts';
import { unreadError } from './findings.ts';
import { isMatrixText } from './matrices.ts';
import { refuseOtherGridsIn } from './other-sizes.ts';
import { readingOf } from './reading.ts';
import { scan } from './scanner.ts';

const OPENING_LINES = 2000;
const OPENING_LENGTH = 200_000;
/** Fewer lines of numbers beside a grid are its size, its number or its rating. */
const FEWEST_LINES_OF_RULES = 3;

/** Sudokus as lines or grids, any number of them, amid other text. */
export const sudokuText: Format<Sudoku> = {
  extensions: ['sdk', 'sdm', 'sdx', 'ss'],
  lines: readSudokus,
};

function readSudokus(text: string, clues: Clues): Reading<Sudoku> | null {
  const { expected } = clues;
  if (!expected && isMatrixText(text)) return null;
  const opening = openingOf(text);
  refuseOtherGridsIn(opening);
  const first = scan(opening, clues);
  if (first.balance.likeness === 'foreign' && !expected) return null;

  const { puzzles, evidence, balance, labels, strays, refusal, cageMention, mentions } =
    opening.length < text.length ? scan(text, clues) : first;
  if (puzzles.length + evidence.problems.length === 0) return null;
  const likeness = expected ? 'sure' : balance.likeness;
  if (likeness === 'foreign') return null;
  if (likeness === 'doubtful' && puzzles.length === 0) throw new Misfit(evidence.problems[0]);
  if (refusal) throw refusal;
  const hasRules = puzzles.length === 1 && strays.length >= FEWEST_LINES_OF_RULES;
  const unread = cageMention ?? (hasRules ? strays[0] : undefined);
  if (unread && puzzles.length > 0 && !puzzles.last?.cages)
    throw unreadError(unread.text, unread.number);

  if (puzzles.last) mentions.warn(evidence, puzzles.last);

  const [label] = labels.size === 1 ? labels : [['Sudoku', 'Sudokus'] as const];
  return { ...readingOf(label, puzzles, evidence), tentative: likeness === 'doubtful' };
}

/** Enough to tell that a long text is other data, without the cost of reading it all. */
export function openingOf(text: string): string {
  let end = 0;
  let lines = 0;
  let length = 0;
  for (const line of linesOf(text)) {
    if (!isComment(line.text)) {
      if (length + line.text.length > OPENING_LENGTH)
        return text.slice(0, end + OPENING_LENGTH - length);
      length += line.text.length;
      lines++;
    }
    end += line.text.length + 1;
    if (lines === OPENING_LINES) break;
  }
  return text.slice(0, end);
}

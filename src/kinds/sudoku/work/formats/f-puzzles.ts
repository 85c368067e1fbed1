import { InputError } from '../../../../base/input-error.ts';
import { list, quoted } from '../../../../base/words.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import { isRecord } from '../../../../files/literal.ts';
import { gridOf } from '../../grid.ts';
import type { Sudoku, SudokuSize } from '../../puzzle.ts';
import { killerOf } from './cages.ts';
import { sudokuFromCells } from './cells.ts';
import { isUnset, type Fields } from './fields.ts';
import { cagesFrom } from './json-cages.ts';
import { supportedSize } from './sizes.ts';
import { refuseVariantIn, variantError } from './variants.ts';

const KEPT = ['size', 'grid', 'title', 'killercage'];
const HARMLESS =
  /^(author|ruleset|solution|highlightConflicts|disabledlogic|truecandidatesoptions|source|id|date|difficulty)$/;
const COSMETICS = ['text', 'circle', 'rectangle', 'line', 'cage'];
const USUAL_RULE =
  /\b(normal|standard|classic|usual|killer|cages?)\b|\brows?\b.*\bcolumns?\b.*\bbox/i;
const CELL_LOOKS = ['c', 'cArray', 'highlight', 'centerPencilMarks', 'cornerPencilMarks'];
const CELL_FIELDS = ['value', 'given', 'region', 'givenPencilMarks'];

export type FPuzzle = Fields & { grid: Fields[][] };

export function isFPuzzle(fields: Fields): fields is FPuzzle {
  const { grid } = fields;
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every(isRecord);
  return 'size' in fields && Array.isArray(grid) && grid.length > 0 && grid.every(isRow);
}

/** The JSON of f-puzzles, in which any field that is not known to be harmless is a rule. */
export function fromFPuzzle(fields: FPuzzle, evidence: Evidence): Sudoku {
  const size = supportedSize(Number(fields.size));
  if (fields.grid.length !== size || fields.grid.some((row) => row.length !== size))
    throw new InputError(`The grid does not have ${size} rows of ${size} cells.`);
  const others = Object.keys(fields).filter((key) => !KEPT.includes(key) && !isUnset(fields[key]));
  const rules = others.filter((key) => !HARMLESS.test(key) && !COSMETICS.includes(key));
  if (rules.length > 0)
    throw new InputError(`Fixpoint cannot keep this puzzle’s ${list(rules.map(quoted))}.`);
  const hasDrawings = others.some((key) => COSMETICS.includes(key));
  if (typeof fields.ruleset === 'string') heedRules(fields.ruleset, hasDrawings, evidence);
  for (const key of others) evidence.ignore(`the field ${quoted(key)}`);
  if (hasDrawings)
    evidence.warn('The drawings on the grid were left out, with any rule that they stand for.');

  const cells = fields.grid.flat().map((cell, index) => cellOf(cell, index, size, evidence));
  return killerOf(cagesFrom(fields.killercage ?? [], size, evidence), sudokuFromCells(cells));
}

/** A rule that f-puzzles has no field for is put in words, and drawn with its cosmetic tools. */
function heedRules(ruleset: string, hasDrawings: boolean, evidence: Evidence): void {
  refuseVariantIn(ruleset);
  const sentences = ruleset.split(/[.!\n]+/).map((sentence) => sentence.trim());
  const unusual = sentences.find((sentence) => sentence !== '' && !USUAL_RULE.test(sentence));
  if (!unusual) return;
  if (hasDrawings) throw new InputError(`Fixpoint cannot keep the rule ${quoted(unusual)}.`);
  evidence.warn(`Only the usual rules were kept, and not ${quoted(unusual)}.`);
}

function cellOf(cell: Fields, index: number, size: SudokuSize, evidence: Evidence): string {
  const { unitsOf, names } = gridOf({ size });
  const box = unitsOf[index][2] - 2 * size;
  if (cell.region !== undefined && cell.region !== box) throw variantError('jigsaw (regions)');
  for (const key of Object.keys(cell).filter((each) => !isUnset(cell[each]))) {
    if (CELL_LOOKS.includes(key)) evidence.ignore('the colours and pencil marks of cells');
    else if (!CELL_FIELDS.includes(key))
      throw new InputError(`Fixpoint cannot keep the field ${quoted(key)} of ${names[index]}.`);
  }
  if (cell.given && cell.value) {
    if (/^\d$/.test(String(cell.value))) return String(cell.value);
    throw new InputError(`${names[index]} does not hold a digit.`);
  }
  if (cell.value) evidence.ignore('the digits that a player entered');
  return Array.isArray(cell.givenPencilMarks) ? cell.givenPencilMarks.join('') : '';
}

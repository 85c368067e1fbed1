import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { blankSudoku, type Sudoku } from '../../puzzle.ts';
import { withLikelyBoxes } from './boxes.ts';
import { killerOf, squaresByLabel } from './cages.ts';
import { withDiagonals } from './shapes.ts';
import { supportedSize } from './sizes.ts';

const CODE = /(?:^|\s)(\d+)x(\d+):(\w*):k:(.*)/;

/** The killer line of JSudoku and SumoCue. Each cell is 256 times its cage's sum, plus a label. */
export function jSudokuPuzzle(text: string): Sudoku | null {
  const code = CODE.exec(text);
  if (!code) return null;
  const [, across, down, flags, body] = code;
  if (flags && flags !== 'd')
    throw new InputError(`Fixpoint cannot keep JSudoku’s option ${quoted(flags)}.`);
  const size = supportedSize(Number(across) * Number(down));
  const fields = body.replace(/:$/, '').split(/ *: */);
  const stray = fields.find((field) => !/^\d+$/.test(field));
  if (stray !== undefined) throw new InputError(`${quoted(stray)} is not the code of a cage.`);
  if (fields.length !== size * size)
    throw new InputError(`${fields.length} cells, but this killer has ${size * size}.`);

  const cages = [...squaresByLabel(fields.map(Number))].flatMap(([value, squares]) => {
    const place = `The cage at r${squares[0].join('c')}`;
    const sum = Math.floor(value / 256);
    if (sum > 0) return { place, sum, squares };
    // A cell outside every cage has a label of its own, or none.
    if (squares.length === 1 || value === 0) return [];
    throw new InputError(`${place} has no sum, and Fixpoint cannot keep such a cage.`);
  });
  const blank = blankSudoku(size);
  return withLikelyBoxes(killerOf(cages, flags ? withDiagonals(blank) : blank));
}

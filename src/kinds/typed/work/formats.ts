import { InputError } from '../../../base/input-error.ts';
import { Watch } from '../../../base/watch.ts';
import { Evidence } from '../../../files/evidence.ts';
import { Misfit, type Format } from '../../../files/format.ts';
import { titleOf } from '../../../files/lines.ts';
import { compile } from '../../../minizinc/compile.ts';
import { typedSummary, withoutComments, type TypedPuzzle } from '../puzzle.ts';

const ITEM =
  /(^|[;\n])[ \t]*(var\s[^:;\n]{1,200}:|array\s*\[|constraint\b[^;]{1,2000};|solve\s+(satisfy|minimize|maximize|::)|include\s+"|(int|set of int|float|bool)\s*:\s*\w+\s*[=;])/;
const ASSIGNMENTS = /^\s*\w+\s*=[^;]*;/;
/** Enough to reach a model's first item, however long its opening comment. */
const OPENING_LENGTH = 2 ** 18;

export const miniZinc: Format<TypedPuzzle> = {
  signed: true,
  extensions: ['mzn'],
  lines(source, { expected, patience }) {
    const opening = withoutComments(source.slice(0, OPENING_LENGTH));
    const hasItem = ITEM.test(opening.replace(/"[^"\n]*"/g, '""'));
    if (!hasItem && ASSIGNMENTS.test(opening))
      throw new Misfit('This is data for a MiniZinc model, with no variables or constraints.');
    if (!hasItem && !expected) return null;
    // A graph may name its vertices anything, but a model's items end with semicolons.
    const isMeant = hasItem && /;\s*(\n|$)/.test(opening);
    try {
      new Watch({ timeout: isMeant ? patience : undefined }).over(() => compile(source));
    } catch (error) {
      throw isMeant || !(error instanceof InputError) ? error : new Misfit(error.message);
    }
    const puzzle: TypedPuzzle = { kind: 'model', source };
    return {
      readAs: `MiniZinc model: ${typedSummary(puzzle)}`,
      puzzles: [{ puzzle, name: titleOf(source) }],
      evidence: new Evidence(),
    };
  },
};

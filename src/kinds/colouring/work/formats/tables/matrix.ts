import { InputError } from '../../../../../base/input-error.ts';
import { count, quoted } from '../../../../../base/words.ts';
import type { TableRow } from '../../../../../files/table-row.ts';
import type { GraphBuilder } from '../builder.ts';
import { widthOf } from './cells.ts';
import { isMark, isPlainMark, isTick } from './marks.ts';
import { withBitsApart, withoutSide } from './matrix-shape.ts';

/** Vertices are named by the headings, by the first column if it is the `key`, or from 1. */
export function readMatrix(
  headings: readonly string[],
  body: readonly TableRow[],
  hasSides: boolean,
  builder: GraphBuilder,
): void {
  const { evidence } = builder;
  const rows = hasSides ? body.map(withoutSide) : withBitsApart(body);
  const sides = body.map(({ cells }, index) => (hasSides ? cells[0] : String(index + 1)));
  const hasCorner = hasSides && !(headings.length === body.length && sides.includes(headings[0]));
  const names = headings.length > 0 ? headings.slice(hasCorner ? 1 : 0) : sides;
  if (new Set(names).size < names.length || names.includes(''))
    throw new InputError('Each column of a matrix needs a name of its own.');
  const isPadded = hasSides && headings.length > 0;
  if (!isPadded && (rows.length !== names.length || widthOf(rows) < names.length - 1)) {
    const shape = `${count(rows.length, 'row')} and ${count(Math.max(widthOf(rows), headings.length), 'column')}`;
    throw new InputError(`The matrix has ${shape}, but must be square.`);
  }

  for (const name of names) builder.vertex(name);
  const halves = { upper: 0, lower: 0 };
  rows.forEach(({ line, cells }, index) => {
    const row = hasSides ? builder.find(sides[index]) : index;
    const fault = (message: string): InputError => new InputError(evidence.at(line, message));
    if (row === undefined) throw fault(`no column is headed ${quoted(sides[index])}.`);
    if (cells.length > names.length)
      throw fault(
        `the row has ${count(cells.length, 'mark')}, for ${count(names.length, 'column')}.`,
      );
    cells.forEach((mark, column) => {
      if (!isPadded && !isMark(mark)) throw fault(`${quoted(mark)} is not a mark of a matrix.`);
      if (!isTick(mark)) return;
      if (row === column) return evidence.ignore('the diagonal');
      if (!isPlainMark(mark)) evidence.ignore('what each mark says, as any but a zero is a clash');
      halves[row < column ? 'upper' : 'lower']++;
      builder.edge(row, column, line);
    });
  });
  const { length: edges } = builder.graph.edges;
  const isComplete = names.length > 2 && 2 * edges === names.length * (names.length - 1);
  if (isComplete && !rows.every(({ cells }) => cells.every(isPlainMark)))
    evidence.warn('Every pair clashes. If a number such as -1 or 999 means no clash, make it 0.');
  if (halves.upper > 0 && halves.lower > 0 && halves.upper + halves.lower < 2 * edges)
    evidence.warn('The matrix is not symmetric. A mark on either side was taken for a clash.');
}

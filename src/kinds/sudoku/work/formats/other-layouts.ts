// Killers and jigsaws in layouts that Fixpoint does not read. Unless they are refused, they pass for graphs.
import { lineError, type Line } from '../../../../files/lines.ts';
import { squaresIn } from './cage-lines.ts';
import { holdsTogether } from './cages.ts';
import { isSize, OTHER_SIZES } from './sizes.ts';

const LABELLED_SUM = /^([a-z]\w{0,5}) *[:=] *(\d\d?)$/i;
const TOTAL_OF_NINE = 405;
const FEWEST_CAGES = 18;

/** Sums that add up as a 9×9 does, each under a label that the other lines use. */
export function refuseUnmappedSums(lines: readonly Line[]): void {
  const sums = lines.flatMap((line) => {
    const [, label, sum] = LABELLED_SUM.exec(line.text) ?? [];
    return label ? { label, sum: Number(sum), line } : [];
  });
  const total = sums.reduce((so, { sum }) => so + sum, 0);
  if (sums.length < FEWEST_CAGES || total !== TOTAL_OF_NINE) return;
  const used = new Set(sums.map(({ line }) => line));
  const others = lines.filter((line) => !used.has(line));
  if (!sums.every(({ label }) => others.some(({ text }) => text.includes(label)))) return;
  throw lineError(
    sums[0].line.number,
    'these are the sums of a killer’s cages, but its map is in a form that Fixpoint does not read.',
  );
}

/** As many lines of neighbouring cells as each has cells, which cover a grid once. */
export function refuseListedRegions(lines: readonly Line[]): void {
  const size = squaresIn(lines.at(-1)?.text ?? '').length;
  if (!isSize(size) && !OTHER_SIZES.includes(size)) return;
  const regions = lines.slice(-size).map(({ text }) => squaresIn(text));
  const squares = regions.flat();
  const coversGrid =
    new Set(squares.map(String)).size === size * size && new Set(squares.flat()).size === size;
  if (!coversGrid || !regions.every((region) => region.length === size && holdsTogether(region)))
    return;
  throw lineError(
    lines.at(-size)!.number,
    'these are a jigsaw’s regions as lists of cells. Fixpoint reads them only as a map.',
  );
}

/** Any two columns of small numbers share some, and a few surnames are first names too. */
import type { TableRow } from '../../../../../files/table-row.ts';
import { columnOf, FEW_COLUMNS, hasRepeat, isMoment, isNumber, namesIn } from './cells.ts';
import type { Frame } from './frame.ts';
import { isDescription, isDetail } from './headings.ts';
import { areAlike } from './patterns.ts';
import { endsOf } from './roles.ts';

type Rows = readonly TableRow[];

/** Two ends and a weight. */
const WIDTH_OF_EDGES = 3;
/** Fewer rows give each vertex one edge by chance. */
const FEWEST_LABELLED = 25;

/** Whether pairs that have names on both sides may still be two columns of other data. */
export function mingleByChance(frame: Frame, pairs: Rows): boolean {
  const [left, right] = [columnOf(pairs, 0), columnOf(pairs, 1)];
  const loops = pairs.filter(hasRepeat).length;
  const areNumbers = namesIn(pairs).values().every(isNumber);
  // A table of vertices often repeats each one's id as its label.
  if (pairs.length > 2 && loops * 2 > pairs.length) return true;
  if (areNumbers && (labelsEachRow(pairs, loops) || isPadded(left) !== isPadded(right)))
    return true;
  const shared = left.intersection(right).size;
  const sharesFew = shared * 4 < Math.min(left.size, right.size);
  if (sharesFew && loops * 2 > shared && !frame.isMeantAsGraph) return true;
  const { headings } = frame;
  if (headings.length === 0) return opensWithPlaces(frame.body);

  const ends = endsOf(frame).map((column) => headings[column] ?? '');
  const isSuspect = areNumbers || sharesFew || loops > 0;
  if (isSuspect && ends.some((end) => isDetail(end) || isDescription(end) || isMoment(end)))
    return true;
  const isLookup = areNumbers && left.size === pairs.length && pairs.length >= FEWEST_LABELLED;
  if (sharesFew && (isLookup || headings.length > FEW_COLUMNS)) return true;
  const [from, to] = endsOf(frame);
  if (areNumbers && (to > from + 1 || (from > 0 && headings.length > FEW_COLUMNS))) return true;
  if (headings.length > WIDTH_OF_EDGES && loops * 20 > pairs.length) return true;
  return areNumbers && /^x,y$/i.test(ends.join()) && !areAlike(left, right);
}

/** Each number on the left has one of a few on the right, such as its slot, and they make no tree. */
function labelsEachRow(pairs: Rows, loops: number): boolean {
  const [left, right] = [columnOf(pairs, 0), columnOf(pairs, 1)];
  const isTree = loops === 0 && left.union(right).size === pairs.length + 1;
  const isLabelling = left.size === pairs.length && right.size * 3 <= pairs.length * 2;
  return pairs.length >= FEWEST_LABELLED && isLabelling && !isTree;
}

/** The number of vertices, then where each is drawn, and only then their edges. */
function opensWithPlaces([{ cells: top }, ...rows]: Rows): boolean {
  const vertices = Number(top[0]);
  if (top.length > 1 || !(vertices > 2 && vertices < rows.length)) return false;
  const isEdge = ({ cells }: TableRow): boolean => cells.every((end) => Number(end) <= vertices);
  return !rows.slice(0, vertices).some(isEdge) && rows.slice(vertices).every(isEdge);
}

/** Many have a nought in front. */
function isPadded(numbers: ReadonlySet<string>): boolean {
  return [...numbers].filter((name) => /^0\d/.test(name)).length > Math.min(numbers.size / 4, 10);
}

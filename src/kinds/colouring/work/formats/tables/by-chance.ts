/** Any two columns of small numbers share some, and a few surnames are first names too. */
import type { TableRow } from '../../../../../files/table-row.ts';
import { FEW_COLUMNS, hasRepeat, isMoment, isNumber } from './cells.ts';
import type { Frame } from './frame.ts';
import { isDescription, isDetail } from './headings.ts';
import { areAlike } from './patterns.ts';
import { endsOf } from './roles.ts';

type Rows = readonly TableRow[];
type Names = ReadonlySet<string>;

/** Two ends and a weight. */
const WIDTH_OF_EDGES = 3;
/** Fewer rows give each vertex one edge by chance. */
const FEWEST_LABELLED = 25;

/** Two columns, and what they have in common. */
interface Overlap {
  readonly rows: number;
  readonly left: Names;
  readonly right: Names;
  readonly loops: number;
  readonly shared: number;
  readonly sharesFew: boolean;
  readonly areNumbers: boolean;
}

/** Whether pairs that have names on both sides may still be two columns of other data. */
export function mingleByChance(frame: Frame, pairs: Rows, left: Names, right: Names): boolean {
  const overlap = overlapIn(pairs, left, right);
  if ([meetInLoops, labelsEachRow, isPaddedOnLeft].some((sign) => sign(overlap))) return true;
  if (frame.headings.length === 0) return opensWithPlaces(frame.body);
  const ends = endsOf(frame);
  const named = ends.map((column) => frame.headings[column] ?? '');
  return areHeadedAsData(overlap, named) || areAmongOthers(overlap, ends, frame.headings.length);
}

function overlapIn(pairs: Rows, left: Names, right: Names): Overlap {
  const shared = left.intersection(right).size;
  return {
    rows: pairs.length,
    left,
    right,
    loops: pairs.filter(hasRepeat).length,
    shared,
    sharesFew: shared * 4 < Math.min(left.size, right.size),
    areNumbers: left.union(right).values().every(isNumber),
  };
}

/** A vertex's label is often its id, and a capital may be named as its country is. */
function meetInLoops({ rows, loops, shared, sharesFew }: Overlap): boolean {
  return (rows > 2 && loops * 2 > rows) || (sharesFew && loops * 2 > shared);
}

/** Each number on the left has one of a few on the right, such as its slot, and they make no tree. */
function labelsEachRow({ rows, left, right, loops, shared, areNumbers }: Overlap): boolean {
  const isTree = loops === 0 && left.size + right.size - shared === rows + 1;
  const isLabelling = areNumbers && left.size === rows && right.size * 3 <= rows * 2;
  return rows >= FEWEST_LABELLED && isLabelling && !isTree;
}

/** In "0001 57", only the first is a name. */
function isPaddedOnLeft({ left, right, areNumbers }: Overlap): boolean {
  const padded = left.values().find((name) => /^0\d/.test(name));
  return areNumbers && !!padded && right.values().some(({ length }) => length < padded.length);
}

function areHeadedAsData(overlap: Overlap, ends: string[]): boolean {
  const { rows, left, right, loops, sharesFew, areNumbers } = overlap;
  const namesData = ends.some((end) => isDetail(end) || isDescription(end) || isMoment(end));
  if (namesData) return areNumbers || sharesFew || loops > 0;
  const arePoints = /^x,y$/i.test(ends.join()) && !areAlike(left, right);
  const isLookup = sharesFew && left.size === rows && rows >= FEWEST_LABELLED;
  return areNumbers && (arePoints || isLookup);
}

/** The more columns there are to pick from, the likelier that some two will match. */
function areAmongOthers(overlap: Overlap, [from, to]: number[], width: number): boolean {
  const { rows, loops, sharesFew, areNumbers } = overlap;
  if (areNumbers && to > from + 1) return true;
  if (width > FEW_COLUMNS && (sharesFew || (areNumbers && from > 0))) return true;
  return width > WIDTH_OF_EDGES && loops * 20 > rows;
}

/** The number of vertices, then where each is drawn, and only then their edges. */
function opensWithPlaces(body: Rows): boolean {
  const [{ cells: top }] = body;
  const vertices = Number(top[0]);
  if (top.length > 1 || !(vertices > 2 && vertices < body.length - 1)) return false;
  const rows = body.slice(1);
  const isEdge = ({ cells }: TableRow): boolean => cells.every((end) => Number(end) <= vertices);
  return !rows.slice(0, vertices).some(isEdge) && rows.slice(vertices).every(isEdge);
}

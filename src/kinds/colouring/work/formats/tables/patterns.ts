/** What the names in a table's rows give away about its meaning, whatever its headings say. */
import type { TableRow } from '../../../../../files/table-row.ts';
import { columnOf, hasRepeat, isNumber, namesIn, stemOf } from './cells.ts';

type Rows = readonly TableRow[];

/** Words that each stand once in a list of numbers are labels or section headings, not vertices. */
export function hasWordsAmongNumbers(rows: Rows): boolean {
  const worded = rows.filter(({ cells }) => !cells.every(isNumber));
  const words = worded.flatMap(({ cells }) => cells.filter((cell) => !isNumber(cell)));
  return (
    words.length > 0 && new Set(words).size === words.length && rows.length - worded.length >= 2
  );
}

function recurringNames(rows: Rows): Set<string> {
  const seen = new Set<string>();
  const again = new Set<string>();
  for (const { cells } of rows)
    for (const cell of new Set(cells)) (seen.has(cell) ? again : seen).add(cell);
  again.delete('');
  return again;
}

/** The share of names that stand in more than one row. */
export function recurrence(rows: Rows): number {
  return recurringNames(rows).size / namesIn(rows).size;
}

/** Nearly every row of several names shares one with another row. */
export function areConnected(rows: Rows): boolean {
  const recurring = recurringNames(rows);
  const apart = rows.filter(
    ({ cells }) => cells.length > 1 && !cells.some((cell) => recurring.has(cell)),
  );
  return apart.length * 5 <= rows.length;
}

/** No name that opens a row stands later in any row. */
export function areSided(rows: Rows): boolean {
  const longer = rows.filter(({ cells }) => cells.length > 1);
  return columnOf(longer, 0).isDisjointFrom(namesIn(longer, (column) => column > 0));
}

/** Every name that is listed opens a row too, as no exam would among students. */
export function listsBothSides(rows: Rows): boolean {
  const listed = namesIn(rows, (column) => column > 0);
  return listed.size > 0 && listed.isSubsetOf(columnOf(rows, 0));
}

/** Each name has one row of its own, so the first column lists them all. */
export function isClosed(rows: Rows): boolean {
  const heads = columnOf(rows, 0);
  return heads.size === rows.length && namesIn(rows).size === heads.size && !rows.some(hasRepeat);
}

/** Each neighbour lists the row's first name in turn. */
export function isMutual(rows: Rows): boolean {
  if (!isClosed(rows)) return false;
  const lists = new Map(rows.map(({ cells }) => [cells[0], new Set(cells)]));
  return rows.every(({ cells }) =>
    cells.every((cell) => cell === '' || lists.get(cell)!.has(cells[0])),
  );
}

/** If row i lists the neighbours of vertex i, and they list it back: the number of the first vertex. */
export function firstByPosition(body: Rows): 0 | 1 | undefined {
  if (body.some(({ form }) => form)) return undefined;
  const isListedBack = (vertex: number, neighbour: number, first: number): boolean =>
    neighbour !== vertex && body[neighbour - first]?.cells.includes(String(vertex));
  const isMutualFrom = (first: number): boolean =>
    body.every(({ cells }, index) =>
      cells.every((cell) => isListedBack(index + first, Number(cell), first)),
    );
  return ([0, 1] as const).find(isMutualFrom);
}

/** Whether two sets of names could come from one list of vertices, going by how they are spelt. */
export function areAlike(some: ReadonlySet<string>, others: ReadonlySet<string>): boolean {
  const all = [...some, ...others];
  if (all.every(isNumber)) {
    const lengths = [some, others].map(
      (names) => new Set(names.values().map(({ length }) => length)),
    );
    const isDense = all.every((name) => Number(name) <= 4 * all.length && !/^0\d/.test(name));
    return isDense || (lengths[0].isSubsetOf(lengths[1]) && lengths[1].size === 1);
  }
  const stems = new Set(all.map(stemOf));
  return stems.size === 1 || all.every((name) => name.length <= 2 && !isNumber(name));
}

/** Whether the numbers after each pair are more of the same vertices, rather than weights. */
export function extrasCouldBeNames(rows: Rows): boolean {
  const ends = namesIn(rows, (column) => column < 2);
  const extras = [...namesIn(rows, (column) => column >= 2)];
  if (extras.length === 0 || rows.some(hasRepeat) || !extras.every((extra) => /^\d+$/.test(extra)))
    return false;
  if (areOnlyEndsInOrder(rows)) return false;
  const largest = (names: Iterable<string>): number =>
    Iterator.from(names).reduce((most, name) => Math.max(most, Number(name)), 0);
  const reach = largest(extras) / largest(ends);
  const known = extras.filter((extra) => ends.has(extra)).length;
  return known * 2 >= extras.length && reach >= 0.75 && reach <= 1.5;
}

/** Whatever put each pair in order would have put a third vertex in order too. */
function areOnlyEndsInOrder(rows: Rows): boolean {
  if (rows.length < 4 || rows.some(({ cells }) => cells.length !== 3)) return false;
  const risesAt = (column: number): boolean =>
    rows.every(({ cells }) => Number(cells[column]) < Number(cells[column + 1]));
  const pairs = new Set(rows.map(({ cells: [from, to] }) => `${from} ${to}`));
  return risesAt(0) && !risesAt(1) && pairs.size === rows.length;
}

import { InputError } from '../../../../base/input-error.ts';
import { list, quoted } from '../../../../base/words.ts';
import type { ColumnRole, TableReading } from '../../../../files/table-choice.ts';
import {
  columnOf,
  countsRows,
  determines,
  isEdgeData,
  isNumber,
  namesIn,
  shapesIn,
  widthOf,
} from './cells.ts';
import type { Frame } from './frame.ts';
import {
  endColumns,
  familiesIn,
  isIndex,
  isPlural,
  namesPeople,
  personColumns,
  thingColumns,
  thingRank,
} from './headings.ts';
import { isMark, isPlainMark, isSidedMatrix } from './matrix.ts';
import { listsByPosition } from './patterns.ts';

/** The columns that a reading uses. */
export interface Columns {
  keys: number[];
  names: number[];
}

export function roleOf(roles: readonly ColumnRole[], column: number): ColumnRole {
  return roles[Math.min(column, roles.length - 1)];
}

/** What each column most likely holds, if the table is read this way. */
export function rolesFor(frame: Frame, as: TableReading): ColumnRole[] {
  const { headings, body } = frame;
  if (as === 'matrix') return hasSides(frame) ? ['key', 'name'] : ['name'];
  if (as === 'adjacency' && headings.length === 0 && listsByPosition(frame) !== undefined)
    return ['name'];
  const used = usedColumns(frame);
  const { keys, names } = {
    edges: () => endsOf(frame),
    adjacency: () => listOf(frame, used),
    groups: () => ({ keys: [], names: thingsOf(frame) ?? used }),
    enrolments: () => enrolmentColumns(frame) ?? firstAndRest(frame, used),
  }[as]();
  const roles = Array.from(
    { length: Math.max(widthOf(body), headings.length, 1) },
    (_, column): ColumnRole =>
      keys.includes(column) ? 'key' : names.includes(column) ? 'name' : 'ignored',
  );
  return roles.slice(0, roles.findLastIndex((role) => role !== roles.at(-1)) + 2);
}

function hasSides({ headings, body }: Frame): boolean {
  if (headings.length === 0)
    return isSidedMatrix(body) || body.some(({ cells }) => !isMark(cells[0]));
  return (
    headings.length !== body.length ||
    widthOf(body) > body.length ||
    (columnOf(body, 0).isSubsetOf(new Set(headings)) && columnOf(body, 0).size === body.length)
  );
}

/** All columns but one that only numbers the rows. */
function usedColumns({ headings, body }: Frame): number[] {
  const columns = [...Array(Math.max(widthOf(body), headings.length)).keys()];
  const isRowNumber = (column: number): boolean =>
    column < headings.length &&
    isIndex(headings[column]) &&
    columnOf(body, column).size === body.length &&
    (headings[column] === '' || shapesIn(body, column).has('number'));
  const others = columns.filter((column) => !isRowNumber(column));
  return others.length >= 2 ? others : columns;
}

function firstAndRest({ headings, body }: Frame, used: number[]): Columns {
  // A number for each row is a fair stand-in for a person, unless the next column names them.
  const [first, ...rest] =
    headings[0] === '' && used[0] > 0 ? used : [...Array(widthOf(body)).keys()];
  return { keys: [first], names: rest };
}

function listOf(frame: Frame, used: number[]): Columns {
  const ends = endColumns(frame.headings);
  if (!ends) return firstAndRest(frame, used);
  const family = familiesIn(frame.headings).find((columns) => columns.includes(ends[1]));
  const unheaded = used.filter((column) => column >= frame.headings.length);
  return { keys: [ends[0]], names: [...(family ?? [ends[1]]), ...unheaded] };
}

/** The two columns that an edge joins. */
export function endsOf(frame: Frame): Columns {
  const { headings, body } = frame;
  const pair = ([from, to]: number[]): Columns => ({
    keys: [from],
    names: to === undefined ? [] : [to],
  });
  if (headings.length === 0) return pair(isIndexedEdges(frame) ? [1, 2] : [0, 1]);
  const named = endColumns(headings) ?? familiesIn(headings).find((family) => family.length === 2);
  if (named) return pair(named);

  const used = usedColumns(frame);
  const worded = used.filter((column) => !columnOf(body, column).values().every(isNumber));
  const candidates = (worded.length >= 2 ? worded : used).slice(0, 8);
  const pairs = candidates.flatMap((from, place) =>
    candidates.slice(place + 1).map((to) => [from, to]),
  );
  const overlapping = pairs.find(
    ([from, to]) => !columnOf(body, from).isDisjointFrom(columnOf(body, to)),
  );
  return pair(overlapping ?? candidates);
}

/** "1, Ash, Birch", or numbers throughout where the rows outnumber the vertices. */
function isIndexedEdges({ body, counts }: Frame): boolean {
  if (
    counts ||
    body.length < 2 ||
    body.some(({ cells }) => cells.length < 3) ||
    !countsRows(body, 0)
  )
    return false;
  if (!body.every(({ cells }) => cells.slice(3).every(isEdgeData))) return false;
  const ends = namesIn(body, (column) => column === 1 || column === 2);
  if (!columnOf(body, 2).values().every(isEdgeData))
    return !ends.values().some(isNumber) || ends.size < body.length;
  const isLoop = ({ cells }: (typeof body)[number]): boolean => cells[1] === cells[2];
  return (
    ends.size < body.length &&
    ends.values().every((end) => /^\d+$/.test(end)) &&
    !body.some(isLoop) &&
    !columnOf(body, 1).isDisjointFrom(columnOf(body, 2))
  );
}

/** The people and their things, if the headings name both. */
export function enrolmentColumns(frame: Frame): Columns | undefined {
  const { headings, body } = frame;
  const ticked = tickedColumns(frame);
  const names = ticked.length > 1 ? ticked : thingsOf(frame);
  if (!names) return undefined;
  const free = (column: number): boolean => !names.includes(column);
  const persons = personColumns(headings).filter(free);
  const isListed = (column: number): boolean =>
    namesPeople(headings[column]) &&
    !columnOf(body, column)
      .values()
      .every((cell) => /^\d+$/.test(cell));
  const family = familiesIn(headings).find((columns) =>
    columns.every((column) => persons.includes(column)),
  );
  if (family) return names.length === 1 ? { keys: family, names } : undefined;
  const keys =
    persons.length > 0
      ? identifying(frame, persons, names.length)
      : [...headings.keys()].filter(free).filter(isListed).slice(0, 1);
  if (keys.length === 0) return undefined;
  const unheaded = [...Array(widthOf(body)).keys()].slice(headings.length);
  const last = headings.length - 1;
  const isOpenEnded = isPlural(headings[last]) || names.length > 1;
  if (isOpenEnded && keys.includes(last)) return { keys: [...keys, ...unheaded], names };
  return { keys, names: isOpenEnded && names.includes(last) ? [...names, ...unheaded] : names };
}

/** Of several columns about a person, the one that tells most apart, or else all of them together. */
function identifying({ headings, body }: Frame, persons: number[], things: number): number[] {
  const sizes = new Map(persons.map((column) => [column, columnOf(body, column).size]));
  // With one thing to a row, a column that never repeats numbers the enrolments, not the people.
  const repeating = persons.filter(
    (column) =>
      sizes.get(column)! < body.length ||
      !isIndex(headings[column].replace(/enrol+ment|reg\w*/i, '')),
  );
  const candidates = things === 1 && repeating.length > 0 ? repeating : persons;
  const finest = candidates.find((column) =>
    candidates.every((other) => determines(body, column, other)),
  );
  const numbered = candidates.find((column) => !shapesIn(body, column).has('word'));
  return numbered === undefined && finest === undefined ? candidates : [numbered ?? finest!];
}

/** Columns that are headed by a thing, and hold a tick for each person who takes it. */
export function tickedColumns({ headings, body }: Frame): number[] {
  const columns = [...headings.keys()].filter(
    (column) =>
      column > 0 &&
      headings[column] !== '' &&
      body.every(({ cells }) => isPlainMark(cells[column] ?? '')),
  );
  const hasUntickedThing = thingColumns(headings).some(
    (column) => !columns.includes(column) && column > 0,
  );
  return hasUntickedThing || columns.length * 2 < headings.length ? [] : columns;
}

/** The columns of things, if the headings name them. A code and its title count as one. */
export function thingsOf({ headings, body, evidence }: Frame): number[] | undefined {
  const all = thingColumns(headings);
  if (all.length === 0) return undefined;
  const rank = Math.min(...all.map((column) => thingRank(headings[column])));
  const likeliest = all.filter((column) => thingRank(headings[column]) === rank);
  const family = familiesIn(headings).find((columns) =>
    columns.every((column) => all.includes(column)),
  );
  if (family) return family;
  if (
    likeliest.some((column) =>
      likeliest.some(
        (other) => other < column && !columnOf(body, other).isDisjointFrom(columnOf(body, column)),
      ),
    )
  )
    return likeliest;

  const finest = likeliest.find((column) =>
    likeliest.every((other) => determines(body, column, other)),
  );
  const code = likeliest.filter((column) => !shapesIn(body, column).has('word'));
  const chosen = finest ?? (code.length === 1 ? code[0] : undefined);
  if (chosen === undefined) {
    const named = list(
      likeliest.map((column) => quoted(headings[column])),
      'or',
    );
    throw new InputError(
      `It is unclear whether ${named} holds what is to be timetabled. Choose the columns.`,
    );
  }
  const finer = all.find((column) => !determines(body, chosen, column));
  if (finer !== undefined)
    evidence.warn(
      `Went by ${quoted(headings[chosen])} alone, though one of those can have more than one ${quoted(headings[finer])}.`,
    );
  return [chosen];
}

import type { TableReading } from '../../../../files/table-choice.ts';
import type { TableRow } from '../../../../files/table-row.ts';
import { columnOf, isEdgeData, isMoment, namesIn, shapesIn, widthOf } from './cells.ts';
import type { Frame } from './frame.ts';
import { endColumns, familiesIn, isPlural, isVertex, thingColumns } from './headings.ts';
import { isBareMatrix, isMatrixTop, isPlainMark, isSidedMatrix } from './matrix.ts';
import {
  areAlike,
  areGroups,
  extrasCouldBeNames,
  hasWordsAmongNumbers,
  isClosed,
  isMarkup,
  isMutual,
  isProse,
  listsByPosition,
  recurrence,
} from './patterns.ts';
import { endsOf, enrolmentColumns, tickedColumns } from './roles.ts';

/** The readings that account for a table, likeliest first. With none, it is no graph. */
export interface Guess {
  readonly readings: TableReading[];
  /**
   * `stated` by its headings, its punctuation or its file's name; `evident` from its rows; or only
   * `possible`, which is too little to go on.
   */
  readonly support: 'stated' | 'evident' | 'possible';
  readonly warning?: string;
}

export const EXTENSIONS: Partial<Record<string, TableReading>> = {
  stu: 'groups',
  adjlist: 'adjacency',
  adj: 'adjacency',
  edgelist: 'edges',
  edges: 'edges',
  ncol: 'edges',
};

const stated = (reading: TableReading): Guess => ({ readings: [reading], support: 'stated' });
const evident = (...readings: TableReading[]): Guess => ({ readings, support: 'evident' });
const possible = (...readings: TableReading[]): Guess => ({ readings, support: 'possible' });

export function guessAt(frame: Frame, extension: string): Guess {
  const { body, counts, headings, spelling } = frame;
  if (spelling === 'edge list' || counts) return stated('edges');
  if (body.length === 0) return headings.length > 0 ? stated('edges') : possible();
  if (isMatrix(frame)) return stated('matrix');
  return byHeadings(frame) ?? byExtension(frame, extension) ?? byRows(frame);
}

function isMatrix({ headings, body }: Frame): boolean {
  if (headings.length > 0) return isMatrixTop([{ line: 0, cells: [...headings] }, ...body], 0);
  // A grid of noughts and ones that is not square is best told so.
  const isBits =
    widthOf(body) > 3 &&
    body.every(({ cells }) => cells.every((cell) => cell === '0' || cell === '1'));
  return isBits || isBareMatrix(body) || isSidedMatrix(body);
}

function byHeadings(frame: Frame): Guess | undefined {
  const { headings, body } = frame;
  if (headings.length === 0) return undefined;
  const ends = endColumns(headings);
  const families = familiesIn(headings);
  if (ends && !body.every(({ cells }) => isMoment(cells[ends[1]] ?? ''))) {
    const isList =
      isPlural(headings[ends[1]]) || families.some((family) => family.includes(ends[1]));
    return stated(isList ? 'adjacency' : 'edges');
  }
  const columns = enrolmentColumns(frame);
  if (columns) {
    // "Id, Exam A, Exam B" is the same graph either way, but its rows are not people.
    const isPairs =
      columns.names.length === 2 &&
      isVertex(headings[columns.keys[0]]) &&
      columnOf(body, columns.keys[0]).size === body.length &&
      tickedColumns(frame).length === 0;
    return stated(isPairs ? 'edges' : 'enrolments');
  }
  if (tickedColumns(frame).length > 1) return possible('enrolments', 'matrix');
  const [family, ...otherFamilies] = families;
  if (!family) return undefined;
  const things = thingColumns(headings);
  if (family.length > 2)
    return family.length === headings.length && things.length === family.length
      ? stated('groups')
      : undefined;
  const hasOtherName =
    otherFamilies.length === 0 &&
    headings.some((_, column) => column < family[0] && shapesIn(body, column).has('word'));
  return hasOtherName ? undefined : stated('edges');
}

function byExtension(frame: Frame, extension: string): Guess | undefined {
  const reading = EXTENSIONS[extension];
  if (reading === 'groups' && areSided(frame.body) && widthOf(frame.body) === 2)
    return possible('enrolments', 'groups');
  return reading && stated(reading);
}

function byRows(frame: Frame): Guess {
  const { body, headings } = frame;
  const isWritten =
    body.filter(({ form }) => form).length * 2 >=
      body.filter(({ cells }) => cells.length > 1).length && body.some(({ form }) => form);
  if ((isProse(body) && recurrence(body) < 0.5) || (!isWritten && isMarkup(frame)))
    return possible();
  if (body.some(({ form }) => form === 'chain'))
    return isMutual(body) ? evident('adjacency') : possible('adjacency');
  if (body.some(({ form }) => form === 'list')) return isWritten ? byLists(frame) : possible();
  if (isWritten)
    return body.every(({ form, cells }) => form || cells.length <= 2)
      ? byPairs(frame, body, true)
      : evident('edges');
  if (widthOf(body) < 2) return possible();
  if (headings.length === 0 && listsByPosition(frame) !== undefined) return evident('adjacency');

  const widths = new Set(body.map(({ cells }) => cells.length));
  if (
    widthOf(body) > 2 &&
    (isMutual(body) || (widths.size > 1 && body.length > 2 && isClosed(body)))
  )
    return evident('adjacency');
  const {
    keys: [from],
    names: [to],
  } = endsOf(frame);
  const ends = namesIn(body, (column) => column === from || column === to);
  const extras = namesIn(body, (column) => column > to);
  const areAttributes =
    headings.length > 0 && extras.values().every((extra) => isEdgeData(extra) || !ends.has(extra));
  const areWeights =
    extras.values().every(isEdgeData) &&
    (!shapesIn(body, from).has('number') || widthOf(body) <= to + 3);
  if (!areAttributes && !areWeights) return byLongRows(frame);
  if (headings.length === 0 && from === 0 && extras.size > 0 && extrasCouldBeNames(body)) {
    const longer = byLongRows(frame);
    return widths.size > 2 ? longer : evident('edges', ...longer.readings);
  }
  const pairs =
    from === 0 && extras.size === 0 && to === 1
      ? body
      : body.map(({ line, cells }) => ({ line, cells: [cells[from], cells[to]].filter(Boolean) }));
  return byPairs(frame, pairs, false);
}

/** No name of the first column stands in any other. */
function areSided(rows: readonly TableRow[]): boolean {
  return columnOf(
    rows.filter(({ cells }) => cells.length > 1),
    0,
  ).isDisjointFrom(namesIn(rows, (column) => column > 0));
}

const SIDED_WARNING =
  'No name stands on both sides, so two colours will do. If each row is a person and what they take, read it as enrolments.';

function byLists({ body, spelling }: Frame): Guess {
  if (!areSided(body)) return stated('adjacency');
  const [heads, listed] = [columnOf(body, 0), namesIn(body, (column) => column > 0)];
  if (areAlike(heads, listed) && listed.size > 0)
    return { ...evident('adjacency'), warning: heads.size > 1 ? SIDED_WARNING : undefined };
  if (body.length === 1)
    return spelling === 'words' &&
      listed.size > 1 &&
      !listed.values().some((name) => name.includes(' '))
      ? evident('adjacency')
      : possible();
  return recurrence(body) > 0 ? possible('enrolments', 'adjacency') : possible();
}

/** Pairs are edges if their names mingle. Otherwise they may be enrolments, or any two columns. */
function byPairs(
  { spelling, headings }: Frame,
  pairs: readonly TableRow[],
  isWritten: boolean,
): Guess {
  const joined = pairs.filter(({ cells }) => cells.length > 1);
  const [left, right] = [columnOf(joined, 0), columnOf(joined, 1)];
  const hasNames = joined.every(
    ({ cells }) => !cells.every((cell) => /^[^\p{L}\p{N}]{3,}$/u.test(cell)),
  );
  if (joined.length === 0 || !hasNames || right.values().every(isMoment)) return possible();
  if (!isWritten && hasWordsAmongNumbers(pairs)) return possible('edges');
  if (!left.isDisjointFrom(right)) return isWritten ? stated('edges') : evident('edges');

  const distinct = new Set(joined.map(({ cells }) => cells.join('\n'))).size;
  const couldEnrol = left.size > 1 && left.size < distinct && right.size > 1;
  const areNumbers = shapesIn(joined).size === 1 && shapesIn(joined).has('number');
  if (
    (areAlike(left, right) || (areNumbers && !couldEnrol && right.size === distinct)) &&
    headings.length === 0
  )
    return { ...evident('edges'), warning: couldEnrol ? SIDED_WARNING : undefined };
  if (couldEnrol)
    return isWritten && right.size === joined.length
      ? evident('edges')
      : possible('enrolments', 'edges');
  const isStar = joined.length > 1 && Math.min(left.size, right.size) === 1;
  const areWords =
    shapesIn(joined, 0).has('number') === shapesIn(joined, 1).has('number') &&
    !right.values().every(isPlainMark);
  const isShort =
    spelling !== 'words' &&
    joined.length > 1 &&
    joined.length <= 3 &&
    joined.length === pairs.length;
  if (areWords && headings.length === 0 && (isStar || isWritten || isShort))
    return evident('edges');
  return spelling === 'words' && right.size === joined.length && shapesIn(joined).has('word')
    ? possible()
    : possible('edges');
}

function byLongRows(frame: Frame): Guess {
  const { body, spelling } = frame;
  const isWords = spelling === 'words' && shapesIn(body).has('word');
  if (body.length > 1 ? recurrence(body) < (isWords ? 0.34 : 0.01) : isWords) return possible();
  if (areSided(body)) return possible('enrolments', 'adjacency', 'groups');
  if (columnOf(body, 0).size === body.length)
    return isWords ? possible('adjacency', 'groups') : evident('adjacency', 'groups');
  return areGroups(frame) ? evident('groups') : possible('groups', 'adjacency', 'edges');
}

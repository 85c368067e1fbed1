/** Rows with no name on both sides: a graph that two colours suit, enrolments, or any two columns. */
import type { TableRow } from '../../../../../files/table-row.ts';
import { columnOf, namesIn, shapesIn } from './cells.ts';
import type { Frame } from './frame.ts';
import { evident, NO_GRAPH, possible, type Guess } from './guess.ts';
import { isPlainMark } from './marks.ts';
import { areAlike, listsBothSides } from './patterns.ts';
import { arePeopleAndSubjects, areSpeltAlike, areSubjects } from './sides.ts';

const SIDED_WARNING =
  'No name stands on both sides, so two colours will do. If each row is a person and what they take, read it as enrolments.';
/** Up to this many pairs can be a graph without any name coming twice. */
const FEW_PAIRS = 3;
/** More pairs than this keep their sides apart only if those are two sorts of thing. */
const MOST_SIDED_BY_CHANCE = 20;

const WARY_EDGES: Guess = { ...evident('edges'), warning: SIDED_WARNING };

export function bySidedPairs(frame: Frame, pairs: readonly TableRow[], isWritten: boolean): Guess {
  const { notation, headings, body } = frame;
  const [left, right] = [columnOf(pairs, 0), columnOf(pairs, 1)];
  const distinct = new Set(pairs.map(({ cells }) => cells.join('\n'))).size;
  const isStar = distinct > 1 && Math.min(left.size, right.size) === 1;
  const couldEnrol = !isStar && left.size < distinct;
  const doubt = couldEnrol ? possible('enrolments', 'edges') : possible('edges');
  // Single letters say nothing of what is below them.
  if (headings.slice(0, 2).some((heading) => /\p{L}.|.\p{L}/u.test(heading))) return doubt;
  if (areAlike(left, right) || notation === 'graph' || listsBothSides(body))
    return couldEnrol ? WARY_EDGES : evident('edges');
  if (arePeopleAndSubjects(left, right))
    return isStar && areSpeltAlike(left, right) ? WARY_EDGES : possible('enrolments', 'edges');

  // People may stand on either side, so a name that comes again on either could be one.
  if (!isStar && Math.min(left.size, right.size) < distinct) {
    const isChance = distinct <= MOST_SIDED_BY_CHANCE || distinct === left.size * right.size;
    const isOneSort = (isChance || frame.isMeantAsGraph) && areSpeltAlike(left, right);
    return isWritten || isOneSort ? WARY_EDGES : doubt;
  }

  const [isNumbered, isNumberedToo] = [0, 1].map((column) => shapesIn(pairs, column).has('number'));
  const isText = couldBeText(frame, pairs);
  const isPadded = left.values().some((name) => /^0\d/.test(name));
  const isFew = distinct <= FEW_PAIRS && !isText && !isPadded;
  // A hyphen in one item of a long list does not make the list a graph.
  const isMostlyAlone = body.length > 5 * pairs.length && frame.spelling === 'words';
  if (isMostlyAlone && !frame.isMeantAsGraph) return doubt;
  if (isNumbered === isNumberedToo && (isStar || isWritten || isFew)) return evident('edges');
  if (!isText && isNumbered === isNumberedToo && frame.isMeantAsGraph) return evident('edges');
  return isText && right.size === distinct ? NO_GRAPH : doubt;
}

/** "A: B, C" says what "A, B" and "A, C" say, but it is also how a form's fields are written. */
export function bySidedLists(frame: Frame): Guess {
  const pairs = frame.body.flatMap(({ line, cells: [head, ...listed] }) =>
    listed.map((name) => ({ line, cells: [head, name] })),
  );
  const [heads, listed] = [columnOf(pairs, 0), columnOf(pairs, 1)];
  const isEachListedOnce = listed.size === pairs.length;
  if (pairs.length === 0) return NO_GRAPH;
  if (!areAlike(heads, listed)) {
    const holdsValues = listed.values().some((name) => name.length > 1 && isPlainMark(name));
    const isStar = heads.size === 1 && frame.spelling === 'words' && areSpeltAlike(heads, listed);
    const areFields = isEachListedOnce && heads.size === frame.body.length && !isStar;
    // In settings, a key with nothing after it opens a section.
    const sections = frame.body.filter(({ cells, form }) => form && cells.length === 1).length;
    if (sections > 1 && sections * 5 > frame.body.length) return NO_GRAPH;
    if (holdsValues || (areFields && !areNamesOfVertices(frame, pairs))) return NO_GRAPH;
  }
  const guess = bySidedPairs(frame, pairs, false);
  const readings = guess.readings.map((as) => (as === 'edges' ? 'adjacency' : as));
  return { ...guess, readings };
}

/** Bare words between spaces are as likely to be a phrase, or a person's name. */
function couldBeText(frame: Frame, pairs: readonly TableRow[]): boolean {
  const isSpacedWords = frame.spelling === 'words' && shapesIn(pairs).has('word');
  return isSpacedWords && !areNamesOfVertices(frame, pairs);
}

function areNamesOfVertices({ isMeantAsGraph }: Frame, pairs: readonly TableRow[]): boolean {
  const sides = [0, 1].map((column) => columnOf(pairs, column));
  const areInitials = namesIn(pairs)
    .values()
    .every((name) => /^\p{Lu}{1,3}$/u.test(name));
  return isMeantAsGraph || areInitials || sides.every(areSubjects);
}

import type { TableRow } from '../../../../../files/table-row.ts';

/** The size of a graph of numbered vertices, as given above its edges. */
export interface Counts {
  /** How many rows it takes to give them. */
  readonly rows: number;
  readonly vertices: number;
  readonly edges?: number;
  /** The number of the first vertex. */
  readonly first: 0 | 1;
  /** The counts are vertices of the graph too, so they could be one more edge. */
  readonly couldBeEdge: boolean;
}

const WHOLE = /^(0|[1-9]\d*)$/;

/** The last rows of `above`, if they are "6 10", "6" or "6" and "10", and `body` bears that out. */
export function countsOver(
  above: readonly TableRow[],
  body: readonly TableRow[],
): Counts | undefined {
  const isNumbers = ({ cells, form }: TableRow): boolean =>
    !form && cells.every((cell) => WHOLE.test(cell));
  const last = above.at(-1);
  if (!last || !isNumbers(last) || body.length === 0) return undefined;
  const before = above.at(-2);
  const isSplit = last.cells.length === 1 && before?.cells.length === 1 && isNumbers(before);
  const given = (isSplit ? [before.cells[0], last.cells[0]] : last.cells).map(Number);
  // A sparse matrix gives its rows, its columns and its entries.
  const [vertices, edges, ...others] =
    given.length === 3 && given[0] === given[1] ? given.slice(1) : given;
  const span = others.length === 0 ? spanOf(body) : undefined;
  if (!span) return undefined;

  const first = span.least === 0 ? 0 : 1;
  if (span.most >= vertices + first) return undefined;
  const isFull = span.most === vertices + first - 1;
  const fits = edges === undefined ? isFull : edges === body.length || 2 * edges === body.length;
  // A wrong number of edges still shows as a count if no vertex comes near it.
  const isMiscounted =
    isFull &&
    edges > span.most + 1 &&
    Math.abs(edges - body.length) <= body.length / 2 &&
    body.length > span.most;
  if (!fits && !isMiscounted) return undefined;
  const couldBeEdge =
    given.length === 2 &&
    !isSplit &&
    vertices !== edges &&
    Math.max(vertices, edges) <= span.most + (first === 1 ? 1 : 0) &&
    first === 1;
  if (2 * edges === body.length && couldBeEdge) return undefined;
  return { rows: isSplit ? 2 : 1, vertices, edges, first, couldBeEdge };
}

/** The range of the edges' ends, if every row is an edge between whole numbers. */
function spanOf(body: readonly TableRow[]): { least: number; most: number } | undefined {
  const span = { least: Infinity, most: 0 };
  const width = body[0].cells.length;
  for (const { cells, form } of body) {
    const isEdge = cells.length === width && width >= 2 && width <= 3 && form !== 'list';
    if (!isEdge || !WHOLE.test(cells[0]) || !WHOLE.test(cells[1])) return undefined;
    span.least = Math.min(span.least, Number(cells[0]), Number(cells[1]));
    span.most = Math.max(span.most, Number(cells[0]), Number(cells[1]));
  }
  return span;
}

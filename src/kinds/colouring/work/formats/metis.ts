import { count } from '../../../../base/words.ts';
import type { Format } from '../../../../files/format.ts';
import { contentLines, isComment, lineError, linesOf, type Line } from '../../../../files/lines.ts';
import type { Colouring } from '../../puzzle.ts';
import { GraphBuilder } from './builder.ts';

const HEADER = /^([1-9]\d*)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d))?)?$/;

/**
 * METIS's adjacency lists: the numbers of vertices and edges, then a line of neighbours for each
 * vertex, which is empty if it has none. Only the symmetry of the lists shows the format.
 */
export const metis: Format<Colouring> = {
  extensions: ['metis'],
  lines(text, { extension }) {
    const [header] = contentLines(text);
    const [, vertices, edges, flags = '', weights = '1'] = HEADER.exec(header?.text ?? '') ?? [];
    if (vertices === undefined) return null;
    const [hasSizes, hasVertexWeights, hasEdgeWeights] = [...flags.padStart(3, '0')].map(Number);
    const rows = rowsBelow(header, text, Number(vertices));
    if (!rows) return null;
    const skipped = hasSizes + hasVertexWeights * Number(weights);
    const lists = rows.map((row) => {
      const numbers = (row.text.match(/\S+/g) ?? []).slice(skipped).map(Number);
      return new Set(numbers.filter((_, place) => !hasEdgeWeights || place % 2 === 0));
    });

    const oneSided = lists.findIndex((list, index) =>
      list.values().some((other) => other === index + 1 || !lists[other - 1]?.has(index + 1)),
    );
    const ends = lists.reduce((sum, { size }) => sum + size, 0);
    if (oneSided >= 0 || ends !== 2 * Number(edges) || ends === 0) {
      if (extension !== 'metis') return null;
      if (oneSided < 0)
        throw lineError(header.number, `the lists do not hold ${count(Number(edges), 'edge')}.`);
      throw lineError(rows[oneSided].number, 'a neighbour does not list this vertex in turn.');
    }

    const builder = new GraphBuilder();
    builder.numbered(Number(vertices), 1);
    lists.forEach((list, vertex) => list.forEach((other) => builder.edge(vertex, other - 1)));
    if (skipped > 0 || hasEdgeWeights) builder.evidence.ignore('the weights');
    return builder.reading('METIS graph');
  },
};

/** Null if there are more than the vertices need, or one is not all numbers. */
function rowsBelow(header: Line, text: string, vertices: number): Line[] | null {
  const rows: Line[] = [];
  for (const line of linesOf(text).drop(header.number)) {
    const trimmed = line.text.trim();
    if (isComment(trimmed) || (trimmed === '' && rows.length === vertices)) continue;
    if (rows.length === vertices || /[^\d\s]/.test(trimmed)) return null;
    rows.push(line);
  }
  return rows;
}

import { InputError } from '../../../base/input-error.ts';
import { enforce, LIMITS } from '../../../base/limits.ts';
import { count, number, quoted } from '../../../base/words.ts';
import { type Format } from '../../../files/format.ts';
import { atLine, contentLines, lineError, titleOf } from '../../../files/lines.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

const PROBLEM_LINE = /^[ \t]*p[ \t]+[a-z]+[ \t]+\S+[ \t]+\d/im;
const EDGE_LINE = /^[ \t]*e[ \t]+\d+[ \t]+\d+[ \t]*$/im;
/** Vertex weights, dimensions, coordinates and parameters, none of which bear on colouring. */
const IGNORED_TAGS = ['n', 'd', 'v', 'x'];

/** The format of the second DIMACS challenge: "p edge 5 4", then lines like "e 1 2". */
export const dimacs: Format<Colouring> = {
  signed: true,
  lines(text) {
    if (!PROBLEM_LINE.test(text) && !EDGE_LINE.test(text)) return null;
    const builder = new GraphBuilder();
    let declared: { line: number; vertices: number; edges: number } | undefined;
    let edgeLines = 0;
    for (const { number: line, text: content } of contentLines(text)) {
      const [written, ...fields] = content.split(/\s+/);
      const tag = written.toLowerCase();
      if (tag === 'e') {
        if (!declared)
          throw lineError(line, 'an edge comes before the “p edge” line that gives the size.');
        const { vertices } = declared;
        builder.edge(
          vertexAt(line, fields[0], vertices),
          vertexAt(line, fields[1], vertices),
          line,
        );
        edgeLines++;
      } else if (tag === 'p') {
        if (declared)
          throw lineError(line, `a second “p” line. The first is line ${declared.line}.`);
        declared = { line, ...sizeAt(line, fields) };
        for (let vertex = 1; vertex <= declared.vertices; vertex++) builder.vertex(String(vertex));
      } else if (declared && !tag.startsWith('c') && !IGNORED_TAGS.includes(tag)) {
        throw lineError(line, `${quoted(content)} is not a DIMACS line. An edge reads “e 1 2”.`);
      }
    }
    if (!declared) throw new InputError('The “p edge” line that gives the size is missing.');

    // Files disagree on whether the count includes both directions, so either is accepted.
    const distinct = builder.graph.edges.length;
    if (![edgeLines, distinct, 2 * distinct].includes(declared.edges)) {
      const mismatch = `${count(declared.edges, 'edge')} declared, but ${number(edgeLines)} listed.`;
      const suspicion = edgeLines < declared.edges ? ' Is the file cut short?' : '';
      builder.evidence.warn(mismatch + suspicion, declared.line);
    }
    return builder.reading('DIMACS graph', titleOf(text));
  },
};

function sizeAt(
  line: number,
  [problem = '', ...counts]: string[],
): { vertices: number; edges: number } {
  if (!/^(edges?|col)$/i.test(problem)) {
    throw lineError(line, `${quoted(`p ${problem}`)} is not a graph. Expected “p edge”.`);
  }
  if (counts.length < 2 || !counts.slice(0, 2).every((field) => /^\d+$/.test(field))) {
    throw lineError(line, 'expected the numbers of vertices and edges, as in “p edge 5 4”.');
  }
  const [vertices, edges] = counts.map(Number);
  enforce(vertices, LIMITS.vertices, 'vertices', atLine(line, ''));
  enforce(edges, LIMITS.edges, 'edges', atLine(line, ''));
  return { vertices, edges };
}

function vertexAt(line: number, field: string | undefined, vertices: number): number {
  if (field === undefined) throw lineError(line, 'an edge needs two vertices, as in “e 1 2”.');
  const vertex = /^\d+$/.test(field) ? Number(field) : 0;
  if (vertex >= 1 && vertex <= vertices) return vertex - 1;
  throw lineError(
    line,
    `there is no vertex ${quoted(field)}. They run from 1 to ${number(vertices)}.`,
  );
}

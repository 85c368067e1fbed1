import { z } from 'zod';
import { LIMITS } from '../../base/limits.ts';
import { count } from '../../base/words.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Vertex {
  name: string;
  /** Where it is drawn. A graph that came without positions gets them when it is first shown. */
  at?: Point;
  /** Its colour, from 1, if it is coloured beforehand. */
  given?: number;
}

/** Two different vertices, by index. No edge appears twice, in either direction. */
export type Edge = [number, number];

export interface Colouring {
  kind: 'colouring';
  vertices: Vertex[];
  edges: Edge[];
  /** The most colours that may be used, or null to use the fewest. */
  colours: number | null;
}

const colour = z.int().min(1).max(LIMITS.vertices);

export const colouringSchema: z.ZodType<Colouring> = z
  .object({
    kind: z.literal('colouring'),
    vertices: z
      .array(
        z.object({
          name: z.string().min(1),
          at: z.object({ x: z.number(), y: z.number() }).optional(),
          given: colour.optional(),
        }),
      )
      .max(LIMITS.vertices),
    // Checked below in one plain loop: a schema per edge takes seconds on a large graph.
    edges: z.custom<Edge[]>((edges) => Array.isArray(edges) && edges.length <= LIMITS.edges),
    colours: colour.nullable(),
  })
  .refine(hasSimpleEdges, 'each edge must join two different vertices of the graph, once')
  .refine(
    ({ vertices }) => new Set(vertices.map(({ name }) => name)).size === vertices.length,
    'two vertices have the same name',
  );

function hasSimpleEdges({ vertices, edges }: Colouring): boolean {
  const isVertex = (end: number): boolean =>
    Number.isInteger(end) && end >= 0 && end < vertices.length;
  const isEdge = (edge: Edge): boolean =>
    Array.isArray(edge) && edge.length === 2 && edge.every(isVertex) && edge[0] !== edge[1];
  return (
    edges.every(isEdge) &&
    sortedEdgeKeys(edges).every((key, index, keys) => key !== keys[index - 1])
  );
}

/** The same number for an edge in either direction. */
export function edgeKey(a: number, b: number): number {
  return Math.min(a, b) * LIMITS.vertices + Math.max(a, b);
}

export function sortedEdgeKeys(edges: readonly Edge[]): Float64Array {
  return new Float64Array(edges.length).map((_, index) => edgeKey(...edges[index])).sort();
}

export function graphSummary({ vertices, edges }: Colouring): string {
  return `${count(vertices.length, 'vertex', 'vertices')}, ${count(edges.length, 'edge')}`;
}

export function blankColouring(): Colouring {
  return { kind: 'colouring', vertices: [], edges: [], colours: null };
}

import { WORD_BITS } from '../../../../solver/bits.ts';
import type { Adjacency } from '../graph.ts';

/** A set of vertices, one bit each. */
export type VertexSet = Int32Array;

export function emptySet(vertexCount: number): VertexSet {
  return new Int32Array(Math.ceil(vertexCount / WORD_BITS));
}

export function bitRows(graph: Adjacency): VertexSet[] {
  return graph.map((row) => {
    const set = emptySet(graph.length);
    for (const vertex of row) include(set, vertex);
    return set;
  });
}

export function include(set: VertexSet, vertex: number): void {
  set[vertex >>> 5] |= 1 << vertex;
}

export function exclude(set: VertexSet, vertex: number): void {
  set[vertex >>> 5] &= ~(1 << vertex);
}

/** Narrows `set` in place, and returns it. */
export function intersect(set: VertexSet, other: VertexSet): VertexSet {
  for (let word = 0; word < set.length; word++) set[word] &= other[word];
  return set;
}

export function isEmpty(set: VertexSet): boolean {
  return set.every((word) => word === 0);
}

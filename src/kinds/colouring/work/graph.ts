import { placeFrom } from '../../../base/ascending.ts';
import { spend } from '../../../base/watch.ts';
import type { Edge } from '../puzzle.ts';

/** Each vertex's neighbours, ascending. The rows are views of one buffer. */
export type Adjacency = readonly Int32Array[];

export function adjacencyOf(vertexCount: number, edges: readonly Edge[]): Adjacency {
  const degrees = new Int32Array(vertexCount);
  for (const [a, b] of edges) {
    spend(1);
    degrees[a]++;
    degrees[b]++;
  }
  const buffer = new Int32Array(2 * edges.length);
  let start = 0;
  const rows = Array.from(degrees, (degree) => {
    start += degree;
    return buffer.subarray(start - degree, start);
  });
  for (const [a, b] of edges) {
    spend(1);
    rows[a][--degrees[a]] = b;
    rows[b][--degrees[b]] = a;
  }
  return rows.map((row) => {
    spend(row.length);
    return row.sort();
  });
}

/** Where `vertex` stands in an ascending row, or -1. */
export function indexIn(row: Int32Array, vertex: number): number {
  const place = placeFrom(row, vertex);
  return place < row.length && row[place] === vertex ? place : -1;
}

export function byDescendingDegree(graph: Adjacency): number[] {
  return graph.map((_, vertex) => vertex).sort((a, b) => graph[b].length - graph[a].length);
}

/** Gives each vertex in `order` the lowest colour that it can have. Non-zero `givens` are kept. */
export function greedyColouring(
  graph: Adjacency,
  order: readonly number[],
  givens: readonly number[],
): number[] {
  const colours = [...givens];
  const barredFor = new Int32Array(graph.length + 2).fill(-1);
  for (const vertex of order) {
    if (colours[vertex] !== 0) continue;
    for (const neighbour of graph[vertex]) barredFor[colours[neighbour]] = vertex;
    let colour = 1;
    while (barredFor[colour] === vertex) colour++;
    colours[vertex] = colour;
  }
  return colours;
}

export function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, value);
  return most;
}

/** Renumbers colours from 1, in order of first use. */
export function compacted(colours: number[]): number[] {
  const ranks = new Map([...new Set(colours)].map((colour, rank) => [colour, rank + 1]));
  return colours.map((colour) => ranks.get(colour)!);
}

export function edgeCount(graph: Adjacency): number {
  return graph.reduce((sum, { length }) => sum + length, 0) / 2;
}

/** The graph on `members`, renumbered in their order. */
export function subgraph(graph: Adjacency, members: readonly number[]): Adjacency {
  const places = new Map(members.map((vertex, place) => [vertex, place]));
  return members.map((vertex) => {
    const row: number[] = [];
    spend(Math.min(graph[vertex].length, members.length));
    // Whichever is shorter is gone through, so that a hub costs no more than the subgraph's size.
    if (graph[vertex].length > 8 * members.length)
      members.forEach((other, place) => {
        if (indexIn(graph[vertex], other) >= 0) row.push(place);
      });
    else
      for (const neighbour of graph[vertex])
        if (places.has(neighbour)) row.push(places.get(neighbour)!);
    return new Int32Array(row).sort();
  });
}

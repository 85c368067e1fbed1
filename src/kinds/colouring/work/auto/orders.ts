import { spend } from '../../../../base/watch.ts';
import type { Adjacency } from '../graph.ts';

/** Matula and Beck (1983): removes a vertex of least degree again and again, and lists them as they go. */
export function degeneracyOrder(graph: Adjacency): number[] {
  const degrees = graph.map(({ length }) => length);
  const buckets: number[][] = [];
  const file = (vertex: number): void => {
    buckets[degrees[vertex]] ??= [];
    buckets[degrees[vertex]].push(vertex);
  };
  for (const vertex of graph.keys()) file(vertex);
  const order: number[] = [];
  for (let degree = 0; order.length < graph.length;) {
    const vertex = buckets[degree]?.pop();
    if (vertex === undefined) degree++;
    // An entry is stale if its vertex has since moved to a lower bucket.
    if (vertex === undefined || degrees[vertex] !== degree) continue;
    degrees[vertex] = -1;
    order.push(vertex);
    spend(graph[vertex].length);
    for (const neighbour of graph[vertex]) {
      if (degrees[neighbour] <= 0) continue;
      degrees[neighbour]--;
      file(neighbour);
    }
    degree = Math.max(0, degree - 1);
  }
  return order;
}

/** Brélaz (1979): always colours the vertex that sees the most colours. Takes time quadratic in the vertices. */
export function dsatur(graph: Adjacency): number[] {
  const colours = graph.map(() => 0);
  const seen = graph.map(() => new Set<number>());
  const priorities = Float64Array.from(graph, ({ length }) => length / graph.length);
  for (let done = 0; done < graph.length; done++) {
    spend(graph.length);
    let vertex = 0;
    for (let other = 1; other < graph.length; other++)
      if (priorities[other] > priorities[vertex]) vertex = other;
    let colour = 1;
    while (seen[vertex].has(colour)) colour++;
    colours[vertex] = colour;
    priorities[vertex] = -Infinity;
    for (const neighbour of graph[vertex]) {
      if (seen[neighbour].has(colour)) continue;
      seen[neighbour].add(colour);
      priorities[neighbour]++;
    }
  }
  return colours;
}

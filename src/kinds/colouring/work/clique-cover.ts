import { spend } from '../../../base/watch.ts';
import { byDescendingDegree, indexIn, type Adjacency } from './graph.ts';

/**
 * Maximal cliques that between them hold every edge. Each grows greedily from an edge that is not
 * yet covered, and prefers vertices that cover more.
 */
export function cliqueCover(graph: Adjacency): number[][] {
  const covered = graph.map((row) => new Uint8Array(row.length));
  /** While the cliques of `seed` are grown: each vertex's place among its neighbours, or -1. */
  const places = new Int32Array(graph.length).fill(-1);
  const cliques: number[][] = [];

  for (const seed of byDescendingDegree(graph)) {
    graph[seed].forEach((neighbour, place) => (places[neighbour] = place));
    const merit = (vertex: number): number =>
      graph[vertex].length + (covered[seed][places[vertex]] ? 0 : graph.length);

    graph[seed].forEach((partner, place) => {
      if (covered[seed][place]) return;
      const clique = [seed, partner];
      spend(graph[partner].length);
      let candidates: number[] = [];
      for (const vertex of graph[partner]) if (places[vertex] >= 0) candidates.push(vertex);
      while (candidates.length > 0) {
        spend(candidates.length);
        const best = candidates.reduce((a, b) => (merit(b) > merit(a) ? b : a));
        clique.push(best);
        candidates = candidates.filter((vertex) => indexIn(graph[best], vertex) >= 0);
      }
      for (const a of clique) {
        spend(clique.length);
        for (const b of clique) if (a !== b) covered[a][indexIn(graph[a], b)] = 1;
      }
      cliques.push(clique.sort((a, b) => a - b));
    });
    for (const neighbour of graph[seed]) places[neighbour] = -1;
  }
  return cliques;
}

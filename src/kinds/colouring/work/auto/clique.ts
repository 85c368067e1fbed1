import { spend } from '../../../../base/watch.ts';
import { lowestIndex, WORD_BITS } from '../../../../solver/bits.ts';
import { subgraph, type Adjacency } from '../graph.ts';
import { bitRows, emptySet, exclude, include, intersect, type VertexSet } from './bit-graph.ts';
import { degeneracyOrder } from './orders.ts';

/** In words of bits handled: about a second. */
const EFFORT = 60_000_000;

/**
 * A maximum clique or, if the effort runs out, the largest found. Each vertex is searched with its
 * later neighbours in degeneracy order, bounded by greedy colouring (Tomita and Seki, 2003).
 */
export function largestClique(
  graph: Adjacency,
  allowance = EFFORT,
): { vertices: number[]; isLargest: boolean } {
  const order = degeneracyOrder(graph).reverse();
  const ranks = new Int32Array(graph.length);
  order.forEach((vertex, rank) => (ranks[vertex] = rank));
  let best = order.slice(0, 1);
  let effort = allowance;

  for (const root of order) {
    const around = Array.from(graph[root]).filter((other) => ranks[other] < ranks[root]);
    if (around.length < best.length) continue;
    if (effort < 0) break;
    around.sort((a, b) => ranks[a] - ranks[b]);
    const rows = bitRows(subgraph(graph, around));
    const clique = [root];
    effort -= around.reduce((sum, vertex) => sum + graph[vertex].length, 0);

    const extend = (candidates: VertexSet): void => {
      if (clique.length > best.length) best = [...clique];
      const coloured = colourClasses(rows, candidates);
      spend(coloured.length * candidates.length);
      effort -= 20 + coloured.length * candidates.length;
      for (const [vertex, colour] of coloured.reverse()) {
        if (clique.length + colour <= best.length || effort < 0) return;
        clique.push(around[vertex]);
        extend(intersect(candidates.slice(), rows[vertex]));
        clique.pop();
        exclude(candidates, vertex);
      }
    };
    const all = emptySet(around.length);
    around.forEach((_, vertex) => include(all, vertex));
    extend(all);
  }
  return { vertices: best, isLargest: effort >= 0 };
}

/** Each candidate with a greedy colour, in order of colour. No clique among the first few exceeds their last colour. */
function colourClasses(
  rows: VertexSet[],
  candidates: VertexSet,
): [vertex: number, colour: number][] {
  const coloured: [number, number][] = [];
  const uncoloured = candidates.slice();
  const open = candidates.slice();
  for (let colour = 1, before = -1; coloured.length > before; colour++) {
    before = coloured.length;
    open.set(uncoloured);
    for (let word = 0; word < open.length; word++) {
      while (open[word] !== 0) {
        const vertex = word * WORD_BITS + lowestIndex(open[word]);
        coloured.push([vertex, colour]);
        exclude(uncoloured, vertex);
        exclude(open, vertex);
        for (let later = word; later < open.length; later++) open[later] &= ~rows[vertex][later];
      }
    }
  }
  return coloured;
}

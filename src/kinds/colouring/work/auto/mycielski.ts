import { spend } from '../../../../base/watch.ts';
import { subgraph, type Adjacency } from '../graph.ts';
import { bitRows, intersect, isEmpty } from './bit-graph.ts';
import { largestClique } from './clique.ts';

/** Finding the best apex costs vertices × edges × words. Past this it is not tried. */
const EFFORT = 40_000_000;

/**
 * A lower bound that can exceed the largest clique, by Mycielski's argument. Say each vertex of a
 * subgraph has a twin, joined to all its neighbours there, and one apex is joined to every twin.
 * Then the graph needs a colour more than the subgraph: otherwise each vertex of the apex's colour
 * could take its twin's, and the subgraph would do with one fewer.
 */
export function mycielskiBound(whole: Adjacency): number {
  let bound = 0;
  let graph = whole;
  for (let apexes = 1; isAffordable(graph); apexes++) {
    graph = subgraph(graph, densestTwinned(graph));
    if (graph.length === 0) break;
    bound = Math.max(bound, apexes + largestClique(graph).vertices.length);
  }
  return bound;
}

function isAffordable(graph: Adjacency): boolean {
  return (
    graph.reduce((sum, { length }) => sum + length + 1, 0) *
      graph.length *
      Math.ceil(graph.length / 32) <=
    EFFORT
  );
}

/** Over all apexes, the subgraph with the most edges whose vertices all have twins. */
function densestTwinned(graph: Adjacency): number[] {
  const rows = bitRows(graph);
  let best: number[] = [];
  let mostEdges = 0;
  for (const apex of graph.keys()) {
    spend(graph.length * rows[apex].length);
    const isIn = new Uint8Array(graph.length).fill(1);
    for (const vertex of [apex, ...graph[apex]]) isIn[vertex] = 0;
    // Leaving a vertex out only makes twins easier to find for the others, so one pass is enough.
    const members = [...graph.keys()].filter((vertex) => {
      if (!isIn[vertex]) return false;
      const twins = rows[apex].slice();
      for (const neighbour of graph[vertex]) if (isIn[neighbour]) intersect(twins, rows[neighbour]);
      return (isIn[vertex] = Number(!isEmpty(twins)));
    });
    const edges = members.reduce(
      (sum, vertex) => graph[vertex].reduce((own, neighbour) => own + isIn[neighbour], sum),
      0,
    );
    if (edges > mostEdges) [best, mostEdges] = [members, edges];
  }
  return best;
}

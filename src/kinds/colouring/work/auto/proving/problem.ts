import { spend } from '../../../../../base/watch.ts';
import { range, type Variable } from '../../../../../solver/model.ts';
import { cliqueCover } from '../../clique-cover.ts';
import type { Adjacency } from '../../graph.ts';

const MOST_ORDERED = 30;

/** A colouring from 1, or that there is none. */
export type Answer = number[] | 'impossible';

/** Colouring a graph with k colours, with the renamings of colours left out. */
export interface Problem {
  readonly graph: Adjacency;
  readonly k: number;
  /** One clique's colours are settled. */
  readonly variables: Variable[];
  /** Between them they hold every edge. */
  readonly cliques: number[][];
  /** The colours that the settled clique leaves. Along `order`, each may appear only after the one before it. */
  readonly spare: number[];
  readonly order: number[];
}

/** `clique` has at most k vertices. */
export function problemOf(graph: Adjacency, k: number, clique: readonly number[]): Problem {
  const variables = graph.map(() => ({ name: '', min: 1, max: k }));
  clique.forEach(
    (vertex, place) => (variables[vertex] = { name: '', min: place + 1, max: place + 1 }),
  );
  return {
    graph,
    k,
    variables,
    cliques: [[...clique], ...cliqueCover(graph)],
    spare: range(clique.length + 1, k),
    order: closestTo(clique, graph),
  };
}

/** Some vertices outside the clique, each with the most neighbours in it and among those before. */
function closestTo(clique: readonly number[], graph: Adjacency): number[] {
  const ties = Float64Array.from(graph, ({ length }) => length / graph.length);
  const take = (vertex: number): number => {
    ties[vertex] = -Infinity;
    for (const neighbour of graph[vertex]) ties[neighbour]++;
    return vertex;
  };
  clique.forEach(take);
  return range(1, Math.min(MOST_ORDERED, graph.length - clique.length)).map(() => {
    spend(graph.length);
    return take(ties.reduce((best, own, vertex) => (own > ties[best] ? vertex : best), 0));
  });
}

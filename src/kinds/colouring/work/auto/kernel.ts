import { spend } from '../../../../base/watch.ts';
import { indexIn, type Adjacency } from '../graph.ts';

/** Looking for dominated vertices costs about the sum of the squared degrees. */
const DOMINATION_EFFORT = 30_000_000;

/** The part of a graph that is hard to colour with k colours. */
export interface Kernel {
  /** Its connected parts, which can be coloured apart. */
  components: number[][];
  /** The rest. Once the components are coloured, these can be, greedily and in this order. */
  rest: number[];
}

/**
 * Sets aside vertices with fewer than k neighbours, and vertices whose neighbours are all also next
 * to one other vertex, whose colour will always be free for them.
 */
export function kernelOf(graph: Adjacency, k: number): Kernel {
  const degrees = graph.map(({ length }) => length);
  const isAside = new Uint8Array(graph.length);
  const aside: number[] = [];
  const setAside = (first: number): void => {
    isAside[first] = 1;
    aside.push(first);
    for (let next = aside.length - 1; next < aside.length; next++) {
      for (const neighbour of graph[aside[next]]) {
        if (--degrees[neighbour] >= k || isAside[neighbour]) continue;
        isAside[neighbour] = 1;
        aside.push(neighbour);
      }
    }
  };
  const isDominated = (vertex: number): boolean => {
    const around = graph[vertex].filter((neighbour) => !isAside[neighbour]);
    spend(around.length * graph[around[0]].length);
    return graph[around[0]].some(
      (other) =>
        other !== vertex &&
        !isAside[other] &&
        around.every((neighbour) => indexIn(graph[other], neighbour) >= 0),
    );
  };

  const seeksDominated = degrees.reduce((sum, degree) => sum + degree ** 2, 0) < DOMINATION_EFFORT;
  for (let before = -1; aside.length > before;) {
    before = aside.length;
    spend(graph.length);
    for (const vertex of graph.keys()) {
      if (!isAside[vertex] && (degrees[vertex] < k || (seeksDominated && isDominated(vertex))))
        setAside(vertex);
    }
  }
  return { components: componentsOf(graph, isAside), rest: aside.reverse() };
}

function componentsOf(graph: Adjacency, visited: Uint8Array): number[][] {
  const components: number[][] = [];
  for (const start of graph.keys()) {
    if (visited[start]) continue;
    const component = [start];
    visited[start] = 1;
    for (const vertex of component) {
      for (const neighbour of graph[vertex]) {
        if (!visited[neighbour]) component.push(neighbour);
        visited[neighbour] = 1;
      }
    }
    components.push(component);
  }
  return components;
}

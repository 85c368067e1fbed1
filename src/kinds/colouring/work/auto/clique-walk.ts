import { spend } from '../../../../base/watch.ts';
import type { Random } from '../../../../solver/random.ts';
import { edgeCount, type Adjacency } from '../graph.ts';
import { largestClique } from './clique.ts';

/** In vertices looked at: about a tenth of a second. */
const EFFORT = 30_000_000;
/** With a third of all possible edges or more, a walk does better than a long search. */
const DENSE = 1 / 6;
const SEARCH_EFFORT_IF_DENSE = 5_000_000;
const TENURE = 7;
const MOVES_BETWEEN_KICKS = 500;

/** The largest clique if a search can show that soon, and else the larger of its best and a walk's. */
export function largeClique(graph: Adjacency, random: Random): number[] {
  const isDense = edgeCount(graph) > DENSE * graph.length ** 2;
  const { vertices, isLargest } = largestClique(
    graph,
    isDense ? SEARCH_EFFORT_IF_DENSE : undefined,
  );
  const walked = isLargest ? [] : walkToClique(graph, random);
  return walked.length > vertices.length ? walked : vertices;
}

/**
 * Adds a vertex where it can, and else swaps
 * one in, but never one that has just left (Battiti and Protasi, 2001). Now and then it forces one in.
 */
function walkToClique(graph: Adjacency, random: Random): number[] {
  /** For each vertex, how many of the clique it is joined to. */
  const ties = new Int32Array(graph.length);
  const barredUntil = new Float64Array(graph.length);
  const markedAt = new Int32Array(graph.length).fill(-1);
  let clique: number[] = [];
  let best = clique;

  const choose = (time: number): number => {
    let chosen = random.below(graph.length);
    if (time % MOVES_BETWEEN_KICKS === 0) return chosen;
    for (let vertex = 0, most = clique.length - 1, equals = 0; vertex < graph.length; vertex++) {
      if (ties[vertex] < most || barredUntil[vertex] > time) continue;
      equals = ties[vertex] > most ? 1 : equals + 1;
      most = ties[vertex];
      if (random.below(equals) === 0) chosen = vertex;
    }
    return chosen;
  };
  const addTies = (vertex: number, change: number): void => {
    const neighbours = graph[vertex];
    for (let index = 0; index < neighbours.length; index++) ties[neighbours[index]] += change;
  };

  for (let time = 0; time * 3 * graph.length < EFFORT; time++) {
    spend(graph.length);
    const vertex = choose(time);
    if (barredUntil[vertex] === Infinity) continue;
    for (const neighbour of graph[vertex]) markedAt[neighbour] = time;
    for (const member of clique) {
      if (markedAt[member] === time) continue;
      addTies(member, -1);
      barredUntil[member] = time + TENURE + random.below(TENURE);
    }
    clique = [...clique.filter((member) => markedAt[member] === time), vertex];
    addTies(vertex, 1);
    barredUntil[vertex] = Infinity;
    if (clique.length > best.length) best = clique;
  }
  return best;
}

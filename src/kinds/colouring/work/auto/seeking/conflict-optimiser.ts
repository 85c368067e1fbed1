import { spend } from '../../../../../base/watch.ts';
import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import type { Method } from './method.ts';

/** A weight grows a little faster than the count of evictions. */
const GROWTH = 1.2;
/** A colour's cost is raised at random by up to this share, which breaks cycles. */
const NOISE = 0.7;
const PINNED = 1e15;

/**
 * The conflict optimiser of CG:SHOP 2022 (Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo). Each
 * uncoloured vertex in turn takes the colour whose holders among its neighbours weigh least, and
 * evicts them. Eviction makes a vertex heavier, so the hard ones settle and the easy ones give way.
 */
export class ConflictOptimiser implements Method {
  /** An uncoloured vertex has k. */
  readonly colours: Int32Array;
  private readonly graph: Adjacency;
  private readonly k: number;
  private readonly random: Random;
  private readonly evictions: Float64Array;
  private readonly weights: Float64Array;
  private readonly costs: Float64Array;
  /** The uncoloured vertices: a ring of `waiting` entries from `head`. */
  private readonly queue: Int32Array;
  private head = 0;
  private waiting = 0;

  constructor(
    graph: Adjacency,
    k: number,
    start: readonly number[],
    clique: readonly number[],
    random: Random,
  ) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.colours = Int32Array.from(start);
    this.evictions = new Float64Array(graph.length);
    this.weights = new Float64Array(graph.length).fill(1);
    this.costs = new Float64Array(k + 1);
    this.queue = new Int32Array(graph.length);
    // Any colouring can be renamed to agree on a clique, so moving its vertices gains nothing.
    for (const vertex of clique) this.weights[vertex] = PINNED;
    for (const vertex of graph.keys()) if (start[vertex] >= k) this.uncolour(vertex);
  }

  get isSolved(): boolean {
    return this.waiting === 0;
  }

  step(): number {
    const { colours, k } = this;
    const vertex = this.queue[this.head];
    this.head = (this.head + 1) % colours.length;
    this.waiting--;
    const neighbours = this.graph[vertex];
    spend(neighbours.length + k);
    const colour = this.cheapestColour(neighbours);
    colours[vertex] = colour;
    if (this.costs[colour] > 0) {
      for (let index = 0; index < neighbours.length; index++)
        if (colours[neighbours[index]] === colour) this.evict(neighbours[index]);
    }
    return 100 + 2 * (neighbours.length + k);
  }

  private cheapestColour(neighbours: Int32Array): number {
    const { colours, weights, costs, k, random } = this;
    for (let colour = 0; colour <= k; colour++) costs[colour] = 0;
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      costs[colours[other]] += weights[other];
    }
    let best = 0;
    let lowest = Infinity;
    for (let colour = 0; colour < k; colour++) {
      if (costs[colour] >= lowest) continue;
      const cost = costs[colour] * (1 + NOISE * random.fraction());
      if (cost >= lowest) continue;
      lowest = cost;
      best = colour;
    }
    return best;
  }

  private evict(vertex: number): void {
    const evictions = ++this.evictions[vertex];
    if (this.weights[vertex] < PINNED) this.weights[vertex] = 1 + evictions ** GROWTH;
    this.uncolour(vertex);
  }

  private uncolour(vertex: number): void {
    this.colours[vertex] = this.k;
    this.queue[(this.head + this.waiting) % this.queue.length] = vertex;
    this.waiting++;
  }
}

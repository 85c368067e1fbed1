import { spend } from '../../../../../base/watch.ts';
import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import type { Method } from './method.ts';
import { VertexList } from './vertex-list.ts';

/** Blöchliger and Zufferey (2008): nothing ever clashes, and the uncoloured vertices are worked off. */
export class PartialCol implements Method {
  /** An uncoloured vertex has k. */
  readonly colours: Int32Array;
  private readonly graph: Adjacency;
  private readonly k: number;
  private readonly random: Random;
  /** At `colour * vertices + vertex`: how many neighbours have the colour, and until when it is barred. */
  private readonly seen: Int32Array;
  private readonly barredUntil: Float64Array;
  private readonly uncoloured: VertexList;
  private fewest: number;
  private time = 0;
  private work = 0;

  constructor(graph: Adjacency, k: number, start: readonly number[], random: Random) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.colours = new Int32Array(graph.length).fill(k);
    this.seen = new Int32Array(graph.length * k);
    this.barredUntil = new Float64Array(graph.length * k);
    this.uncoloured = new VertexList(graph.length);
    start.forEach((colour, vertex) => {
      this.uncoloured.add(vertex);
      if (colour < k) this.paint(vertex, colour);
    });
    this.fewest = this.uncoloured.size;
  }

  get isSolved(): boolean {
    return this.uncoloured.size === 0;
  }

  step(): number {
    this.time++;
    this.work = 100 + this.uncoloured.size * (10 + this.k);
    spend(this.work);
    const entry = this.bestMove();
    const colour = (entry / this.colours.length) | 0;
    this.paint(entry - colour * this.colours.length, colour);
    this.fewest = Math.min(this.fewest, this.uncoloured.size);
    return this.work;
  }

  /** The entry that evicts fewest. A barred one is allowed only if it sets a record. */
  private bestMove(): number {
    const { seen, barredUntil, random, time } = this;
    const { members, size } = this.uncoloured;
    const count = this.colours.length;
    const record = this.fewest - size + 1;
    let best = random.below(this.k) * count + members[random.below(size)];
    let lowest = count;
    let ties = 0;
    for (let place = 0; place < size; place++) {
      for (let entry = members[place]; entry < seen.length; entry += count) {
        const evicted = seen[entry];
        if (evicted > lowest || (barredUntil[entry] > time && evicted >= record)) continue;
        ties = evicted < lowest ? 1 : ties + 1;
        lowest = evicted;
        if (ties === 1 || random.below(ties) === 0) best = entry;
      }
    }
    return best;
  }

  private paint(vertex: number, colour: number): void {
    const { seen, colours } = this;
    const neighbours = this.graph[vertex];
    const column = colour * colours.length;
    colours[vertex] = colour;
    this.uncoloured.remove(vertex);
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      seen[column + other]++;
      if (colours[other] === colour) this.evict(other, column);
    }
    spend(neighbours.length);
    this.work += 2 * neighbours.length;
  }

  private evict(vertex: number, column: number): void {
    const { seen, uncoloured } = this;
    const neighbours = this.graph[vertex];
    this.colours[vertex] = this.k;
    uncoloured.add(vertex);
    for (let index = 0; index < neighbours.length; index++) seen[column + neighbours[index]]--;
    this.barredUntil[column + vertex] =
      this.time + 1 + this.random.below(10) + 0.6 * uncoloured.size;
    this.work += neighbours.length;
  }
}

import { spend } from '../../../../../base/watch.ts';
import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import type { Method } from './method.ts';
import { VertexList } from './vertex-list.ts';

const FAR = 2 ** 29;

/** Hertz and de Werra (1987): every vertex has a colour, and the clashes are worked off. */
export class TabuCol implements Method {
  readonly colours: Int32Array;
  /** Moves since the last `restart`. */
  time = 0;
  private readonly graph: Adjacency;
  private readonly k: number;
  private readonly random: Random;
  /** At `colour * vertices + vertex`: how many neighbours have the colour, and until when it is barred. */
  private readonly seen: Int32Array;
  private readonly barredUntil: Int32Array;
  private readonly troubled: VertexList;
  /** For a troubled vertex, no other colour is seen less often than this. It spares most of the scan. */
  private readonly floors: Int32Array;
  /** The entries of the moves that tie for best. */
  private readonly ties: Int32Array;
  private readonly kept: Int32Array;
  private clashes = 0;
  private fewest = 0;
  /** The colour that the last move gave up: the only one that can have sunk below a floor. */
  private vacated = 0;
  private work = 0;

  constructor(graph: Adjacency, k: number, random: Random) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.colours = new Int32Array(graph.length);
    this.seen = new Int32Array(graph.length * k);
    this.barredUntil = new Int32Array(graph.length * k);
    this.troubled = new VertexList(graph.length);
    this.floors = new Int32Array(graph.length);
    this.ties = new Int32Array(256);
    this.kept = new Int32Array(graph.length);
  }

  get isSolved(): boolean {
    return this.clashes === 0;
  }

  /** The latest colours with the fewest clashes since the last `restart`. */
  best(): Attempt {
    const colours = this.clashes === this.fewest ? this.colours : this.kept;
    return { colours: colours.slice(), clashes: this.fewest };
  }

  /** Begins again from `start`, where a colour from k up stands for any. Returns the work counted. */
  restart(start: ArrayLike<number>): number {
    const { graph, colours, seen, k } = this;
    const count = graph.length;
    seen.fill(0);
    this.barredUntil.fill(0);
    this.troubled.size = this.time = this.clashes = 0;
    let work = seen.length;
    for (let vertex = 0; vertex < count; vertex++) {
      const neighbours = graph[vertex];
      colours[vertex] = start[vertex] < k ? start[vertex] : this.random.below(k);
      const column = colours[vertex] * count;
      this.clashes += seen[column + vertex];
      for (let index = 0; index < neighbours.length; index++) seen[column + neighbours[index]]++;
      spend(neighbours.length);
      work += 20 + neighbours.length;
    }
    for (let vertex = 0; vertex < count; vertex++)
      if (seen[colours[vertex] * count + vertex] > 0) this.trouble(vertex);
    this.fewest = this.clashes;
    return work;
  }

  step(): number {
    this.time++;
    this.work = 80;
    const tieCount = this.gatherBestMoves();
    if (tieCount > 0) {
      const entry = this.ties[this.random.below(tieCount)];
      const colour = (entry / this.colours.length) | 0;
      this.move(entry - colour * this.colours.length, colour);
    }
    spend(this.work);
    return this.work;
  }

  /** Fills `ties`, and counts them. A barred move is allowed only if it sets a record. */
  private gatherBestMoves(): number {
    const { seen, barredUntil, colours, floors, ties, time } = this;
    const { members, size } = this.troubled;
    const count = colours.length;
    const vacated = this.vacated * count;
    const record = this.fewest - this.clashes;
    let lowest = FAR;
    let tieCount = 0;
    let scans = 0;
    for (let place = 0; place < size; place++) {
      const vertex = members[place];
      const own = colours[vertex] * count + vertex;
      const now = seen[own];
      if (seen[vacated + vertex] < floors[vertex] && vacated + vertex !== own)
        floors[vertex] = seen[vacated + vertex];
      if (floors[vertex] - now > lowest) continue;
      scans++;
      let floor = FAR;
      for (let entry = vertex; entry < seen.length; entry += count) {
        const change = seen[entry] - now;
        if ((change > lowest && change >= floor) || entry === own) continue;
        if (change < floor) floor = change;
        if (change > lowest || (barredUntil[entry] > time && change >= record)) continue;
        if (change < lowest) tieCount = 0;
        lowest = change;
        if (tieCount < ties.length) ties[tieCount++] = entry;
      }
      floors[vertex] = floor + now;
    }
    this.work += 4 * size + scans * (20 + this.k);
    return tieCount;
  }

  private move(vertex: number, colour: number): void {
    const { seen, colours, troubled } = this;
    const neighbours = this.graph[vertex];
    const before = colours[vertex];
    const from = before * colours.length;
    const to = colour * colours.length;
    const change = seen[to + vertex] - seen[from + vertex];
    if (change > 0 && this.clashes === this.fewest) this.kept.set(colours);
    this.clashes += change;
    this.fewest = Math.min(this.fewest, this.clashes);
    colours[vertex] = colour;
    this.vacated = before;
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      const left = --seen[from + other];
      const joined = ++seen[to + other];
      if (colours[other] === before && left === 0) troubled.remove(other);
      else if (colours[other] === colour && joined === 1) this.trouble(other);
    }
    if (seen[to + vertex] === 0) troubled.remove(vertex);
    // Galinier and Hao's tenure (1999), which grows with the trouble that is left.
    this.barredUntil[from + vertex] =
      this.time + 1 + this.random.below(10) + ((0.6 * troubled.size) | 0);
    this.work += 2 * neighbours.length;
  }

  private trouble(vertex: number): void {
    this.troubled.add(vertex);
    this.floors[vertex] = 0;
  }
}

/** A colour for every vertex, and how many edges have both ends alike. */
export interface Attempt {
  readonly colours: Int32Array;
  readonly clashes: number;
}

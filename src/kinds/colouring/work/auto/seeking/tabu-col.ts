import { spend } from '../../../../../base/watch.ts';
import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import type { Method } from './method.ts';
import { VertexList } from './vertex-list.ts';

/** The best move seldom adds more clashes than this, so worse ones are seldom looked at. */
const SLACK = 1;
const ANY = 2 ** 29;
/** Galinier and Hao's tenure (1999) is a few moves at random, and this many for each troubled vertex. */
const TENURE_PER_TROUBLED = 0.6;

/** A colour for every vertex, and how many edges have both ends alike. */
export interface Attempt {
  readonly colours: Int32Array;
  readonly clashes: number;
}

/**
 * Hertz and de Werra (1987): every vertex has a colour, and the clashes are worked off. A move is
 * named by its entry in the tables, which is `colour * vertices + vertex`.
 */
export class TabuCol implements Method {
  readonly colours: Int32Array;
  /** Moves since the last `restart`. */
  time = 0;
  private readonly graph: Adjacency;
  private readonly k: number;
  private readonly random: Random;
  /** By entry: how many neighbours have the colour, and until when it is barred. */
  private readonly seen: Int32Array;
  private readonly barredUntil: Int32Array;
  /** By vertex: how many neighbours have its own colour. The troubled are those with any. */
  private readonly rivals: Int32Array;
  private readonly troubled: VertexList;
  /** Holds every move of a troubled vertex that is within `SLACK`, each as its entry and its vertex. */
  private readonly shortlist: Int32Array;
  private readonly isListed: Uint8Array;
  private listEnd = 0;
  private readonly ties = new Int32Array(256);
  /** The colours as they last were with the fewest clashes, once those have been left. */
  private readonly kept: Int32Array;
  private clashes = 0;
  private fewest = 0;
  private work = 0;

  constructor(graph: Adjacency, k: number, random: Random) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.colours = new Int32Array(graph.length);
    this.seen = new Int32Array(graph.length * k);
    this.barredUntil = new Int32Array(graph.length * k);
    this.rivals = new Int32Array(graph.length);
    this.troubled = new VertexList(graph.length);
    this.shortlist = new Int32Array(2 * graph.length * k);
    this.isListed = new Uint8Array(graph.length * k);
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
    for (const table of [seen, this.barredUntil, this.rivals, this.isListed]) table.fill(0);
    this.troubled.size = this.listEnd = this.time = this.clashes = 0;
    this.work = seen.length;
    for (let vertex = 0; vertex < count; vertex++) {
      const neighbours = graph[vertex];
      colours[vertex] = start[vertex] < k ? start[vertex] : this.random.below(k);
      const column = colours[vertex] * count;
      this.clashes += seen[column + vertex];
      for (let index = 0; index < neighbours.length; index++) seen[column + neighbours[index]]++;
      spend(neighbours.length + k);
      this.work += 20 + neighbours.length;
    }
    for (let vertex = 0; vertex < count; vertex++) this.review(vertex);
    this.fewest = this.clashes;
    return this.work;
  }

  step(): number {
    this.time++;
    this.work = 150;
    let tieCount = this.gatherBestMoves();
    if (tieCount === 0) {
      const { members, size } = this.troubled;
      for (let place = 0; place < size; place++) this.listMoves(members[place], ANY);
      tieCount = this.gatherBestMoves();
    }
    if (tieCount > 0) {
      const entry = this.ties[this.random.below(tieCount)];
      const colour = (entry / this.colours.length) | 0;
      this.move(entry - colour * this.colours.length, colour);
    }
    spend(this.work);
    return this.work;
  }

  /** Fills `ties` and counts them, pruning the shortlist. A barred move must set a record. */
  private gatherBestMoves(): number {
    const { seen, barredUntil, rivals, colours, shortlist, ties, time } = this;
    const record = this.fewest - this.clashes;
    let end = this.listEnd;
    let lowest = ANY;
    let tieCount = 0;
    this.work += 3 * end;
    // Backwards, so that the move that fills a gap has already been seen.
    for (let place = end - 2; place >= 0; place -= 2) {
      const entry = shortlist[place];
      const vertex = shortlist[place + 1];
      const change = seen[entry] - rivals[vertex];
      const isVoid = rivals[vertex] === 0 || entry === colours[vertex] * colours.length + vertex;
      if (isVoid || change > SLACK) {
        this.isListed[entry] = 0;
        end -= 2;
        shortlist[place] = shortlist[end];
        shortlist[place + 1] = shortlist[end + 1];
      }
      if (isVoid || change > lowest || (barredUntil[entry] > time && change >= record)) continue;
      if (change < lowest) tieCount = 0;
      lowest = change;
      if (tieCount < ties.length) ties[tieCount++] = entry;
    }
    this.listEnd = end;
    return tieCount;
  }

  private move(vertex: number, colour: number): void {
    const { seen, colours, rivals, troubled } = this;
    const neighbours = this.graph[vertex];
    const before = colours[vertex];
    const from = before * colours.length;
    const to = colour * colours.length;
    const change = seen[to + vertex] - rivals[vertex];
    if (change > 0 && this.clashes === this.fewest) this.kept.set(colours);
    this.clashes += change;
    this.fewest = Math.min(this.fewest, this.clashes);
    colours[vertex] = colour;
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      seen[from + other]--;
      seen[to + other]++;
    }
    for (let index = 0, left = seen[to + vertex]; left > 0; index++) {
      if (colours[neighbours[index]] !== colour) continue;
      this.review(neighbours[index]);
      left--;
    }
    this.review(vertex);
    for (let place = troubled.size - 1; place >= 0; place--) {
      const other = troubled.members[place];
      if (colours[other] === before) this.review(other);
      else if (seen[from + other] <= rivals[other] + SLACK) this.list(from + other, other);
    }
    this.barredUntil[from + vertex] =
      this.time + 1 + this.random.below(10) + ((TENURE_PER_TROUBLED * troubled.size) | 0);
    this.work += 3 * neighbours.length + 4 * troubled.size;
  }

  /** Catches up with a change in the vertex's rivals. More of them make all its moves look better. */
  private review(vertex: number): void {
    const before = this.rivals[vertex];
    const now = this.seen[this.colours[vertex] * this.colours.length + vertex];
    this.rivals[vertex] = now;
    if (before === 0 && now > 0) this.troubled.add(vertex);
    if (before > 0 && now === 0) this.troubled.remove(vertex);
    if (now > before) this.listMoves(vertex, now + SLACK);
  }

  private listMoves(vertex: number, mostSeen: number): void {
    const { seen } = this;
    const count = this.colours.length;
    const own = this.colours[vertex] * count + vertex;
    for (let entry = vertex; entry < seen.length; entry += count)
      if (seen[entry] <= mostSeen && entry !== own) this.list(entry, vertex);
    this.work += 20 + this.k;
  }

  private list(entry: number, vertex: number): void {
    if (this.isListed[entry]) return;
    this.isListed[entry] = 1;
    this.shortlist[this.listEnd++] = entry;
    this.shortlist[this.listEnd++] = vertex;
  }
}

import { spend } from '../../../../base/watch.ts';
import type { Random } from '../../../../solver/random.ts';
import type { Adjacency } from '../graph.ts';

const UNCOLOURED = -1;

/** What the two tabu searches for a k-colouring share. Colours count from zero. */
abstract class TabuColouring {
  readonly colours: Int32Array;
  protected readonly graph: Adjacency;
  protected readonly k: number;
  /** For each vertex and colour: how many neighbours have it, and until when it is barred. */
  protected readonly seen: Int32Array;
  protected readonly barredUntil: Float64Array;
  /** The vertices still to be put right, and each one's place in that list, or -1. */
  protected readonly troubled: number[] = [];
  private readonly places: Int32Array;
  private readonly random: Random;
  protected time = 0;

  constructor(graph: Adjacency, k: number, random: Random) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.colours = new Int32Array(graph.length).fill(UNCOLOURED);
    this.seen = new Int32Array(graph.length * k);
    this.barredUntil = new Float64Array(graph.length * k);
    this.places = new Int32Array(graph.length).fill(-1);
  }

  get isSolved(): boolean {
    return this.troubled.length === 0;
  }

  /** Makes the best move that is not barred, of a troubled vertex to another colour. */
  step(): void {
    const { troubled, seen, barredUntil, colours, k, random } = this;
    const time = ++this.time;
    spend(troubled.length * k);
    const aspiration = this.aspiration();
    let best = troubled[random.below(troubled.length)] * k + random.below(k);
    let lowest = Infinity;
    let ties = 0;
    for (const vertex of troubled) {
      const row = vertex * k;
      const own = row + colours[vertex];
      const now = own < row ? 1 : seen[own];
      for (let entry = row; entry < row + k; entry++) {
        const change = seen[entry] - now;
        if (change > lowest || entry === own || (barredUntil[entry] > time && change >= aspiration))
          continue;
        ties = change < lowest ? 1 : ties + 1;
        lowest = change;
        if (ties === 1 || random.below(ties) === 0) best = entry;
      }
    }
    this.move((best / k) | 0, best % k);
  }

  /** A barred move is allowed if its change is below this. */
  protected abstract aspiration(): number;
  protected abstract move(vertex: number, colour: number): void;

  /** Galinier and Hao's tenure (1999), which grows with the trouble that is left. */
  protected bar(vertex: number, colour: number): void {
    this.barredUntil[vertex * this.k + colour] =
      this.time + 1 + this.random.below(10) + 0.6 * this.troubled.length;
  }

  protected paint(vertex: number, colour: number): void {
    const { seen, k } = this;
    const neighbours = this.graph[vertex];
    const before = this.colours[vertex];
    this.colours[vertex] = colour;
    spend(neighbours.length);
    if (before !== UNCOLOURED)
      for (let index = 0; index < neighbours.length; index++)
        seen[neighbours[index] * k + before]--;
    if (colour !== UNCOLOURED)
      for (let index = 0; index < neighbours.length; index++)
        seen[neighbours[index] * k + colour]++;
  }

  protected setTroubled(vertex: number, isTroubled: boolean): void {
    const { troubled, places } = this;
    if (isTroubled === places[vertex] >= 0) return;
    if (isTroubled) {
      places[vertex] = troubled.length;
      troubled.push(vertex);
      return;
    }
    const last = troubled.pop()!;
    if (last !== vertex) {
      places[last] = places[vertex];
      troubled[places[last]] = last;
    }
    places[vertex] = -1;
  }

  /** Keeps the colours of `start` that are below k. Returns the other vertices. */
  protected adopt(start: readonly number[]): number[] {
    start.forEach((colour, vertex) => {
      if (colour < this.k) this.paint(vertex, colour);
    });
    return [...start.keys()].filter((vertex) => start[vertex] >= this.k);
  }
}

/** Hertz and de Werra (1987): every vertex has a colour, and the clashes are worked off. */
export class TabuCol extends TabuColouring {
  private clashes = 0;
  private fewest = Infinity;

  constructor(graph: Adjacency, k: number, random: Random, start: readonly number[]) {
    super(graph, k, random);
    for (const vertex of this.adopt(start)) this.move(vertex, random.below(k));
    this.fewest = this.clashes;
  }

  protected aspiration(): number {
    return this.fewest - this.clashes;
  }

  protected move(vertex: number, colour: number): void {
    const { seen, colours, k } = this;
    const neighbours = this.graph[vertex];
    const before = colours[vertex];
    this.clashes +=
      seen[vertex * k + colour] - (before === UNCOLOURED ? 0 : seen[vertex * k + before]);
    this.fewest = Math.min(this.fewest, this.clashes);
    this.paint(vertex, colour);
    this.setTroubled(vertex, seen[vertex * k + colour] > 0);
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      if (colours[other] === colour || (colours[other] === before && before !== UNCOLOURED))
        this.setTroubled(other, seen[other * k + colours[other]] > 0);
    }
    if (before !== UNCOLOURED) this.bar(vertex, before);
  }
}

/** Blöchliger and Zufferey (2008): nothing ever clashes, and the uncoloured vertices are worked off. */
export class PartialCol extends TabuColouring {
  private fewest = Infinity;

  constructor(graph: Adjacency, k: number, random: Random, start: readonly number[]) {
    super(graph, k, random);
    for (const vertex of this.adopt(start)) this.setTroubled(vertex, true);
  }

  protected aspiration(): number {
    this.fewest = Math.min(this.fewest, this.troubled.length);
    return this.fewest - this.troubled.length;
  }

  protected move(vertex: number, colour: number): void {
    const neighbours = this.graph[vertex];
    this.paint(vertex, colour);
    this.setTroubled(vertex, false);
    for (let index = 0; index < neighbours.length; index++) {
      const other = neighbours[index];
      if (this.colours[other] !== colour) continue;
      this.paint(other, UNCOLOURED);
      this.setTroubled(other, true);
      this.bar(other, colour);
    }
  }
}

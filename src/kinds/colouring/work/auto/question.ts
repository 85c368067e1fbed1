import { isSameData } from '../../../../base/patch.ts';
import type { Tally } from '../../../../solver/learning/learner.ts';
import type { Random } from '../../../../solver/random.ts';
import { edgeCount, greedyColouring, subgraph, type Adjacency } from '../graph.ts';
import { largestClique } from './clique.ts';
import { kernelOf, type Kernel } from './kernel.ts';
import { Prover } from './proving/index.ts';
import type { Answer } from './proving/problem.ts';
import { Seeker } from './seeking/index.ts';

const CLIQUE_EFFORT = 1_000_000;

/** What all questions about one graph share. */
export interface Inquiry {
  readonly graph: Adjacency;
  readonly clique: readonly number[];
  readonly counts: Tally & { moves: number };
  readonly random: Random;
  /** In a dense graph the kernel stays the same from one k to the next, and is slow to cut out. */
  lastCut?: Cut;
}

/** A connected part of the kernel. */
interface Cut {
  readonly members: number[];
  readonly graph: Adjacency;
  readonly clique: number[];
}

interface Part extends Cut {
  seeker?: Seeker;
  prover?: Prover;
}

/** Whether k colours are enough. It is worked on in turns, whose effort is in about microseconds. */
export class Question {
  readonly k: number;
  /** The effort that each way has had. */
  sought = 0;
  proved = 0;
  private readonly inquiry: Inquiry;
  private readonly colours: number[];
  private kernel?: Kernel;
  /** Those that are still to be coloured. The last has the next turn. */
  private parts: Part[] = [];

  constructor(inquiry: Inquiry, k: number) {
    this.inquiry = inquiry;
    this.k = k;
    this.colours = inquiry.graph.map(() => 0);
  }

  /** By local search, starting from `known`, a colouring with more. */
  seek(effort: number, known: readonly number[]): Answer | undefined {
    const { counts, random } = this.inquiry;
    this.sought += effort;
    return this.takeTurn((part) => {
      part.seeker ??= new Seeker(
        part.graph,
        this.k,
        bySize(part.members.map((vertex) => known[vertex])),
        part.clique,
        random,
      );
      const before = part.seeker.moves;
      const colours = part.seeker.seek(effort);
      counts.moves += part.seeker.moves - before;
      return colours;
    });
  }

  /** By complete search. The first turns go towards setting it up, which a quick answer makes needless. */
  prove(effort: number): Answer | undefined {
    this.proved += effort;
    if (this.proved < edgeCount(this.inquiry.graph)) return undefined;
    return this.takeTurn((part) => {
      part.prover ??= new Prover(part.graph, this.k, part.clique, this.inquiry.counts);
      return part.prover.decide(effort);
    });
  }

  /** Works through the parts until one resists, which then goes to the back of the queue. */
  private takeTurn(work: (part: Part) => Answer | undefined): Answer | undefined {
    const { graph } = this.inquiry;
    if (!this.kernel) {
      this.kernel = kernelOf(graph, this.k);
      this.parts = this.kernel.components.map((members) => this.partOf(members));
    }
    const { parts, colours } = this;
    for (let part = parts.pop(); part; part = parts.pop()) {
      const answer = part.clique.length > this.k ? 'impossible' : work(part);
      if (answer === undefined) parts.unshift(part);
      if (!Array.isArray(answer)) return answer;
      part.members.forEach((vertex, index) => (colours[vertex] = answer[index]));
    }
    return greedyColouring(graph, this.kernel.rest, colours);
  }

  private partOf(members: number[]): Part {
    const { inquiry } = this;
    if (!isSameData(inquiry.lastCut?.members, members)) inquiry.lastCut = this.cutOut(members);
    return { ...inquiry.lastCut! };
  }

  private cutOut(members: number[]): Cut {
    const { graph: whole, clique } = this.inquiry;
    const graph = subgraph(whole, members);
    const inClique = new Set(clique);
    const inherited = [...members.keys()].filter((index) => inClique.has(members[index]));
    const own =
      inherited.length < clique.length ? largestClique(graph, CLIQUE_EFFORT).vertices : [];
    return { members, graph, clique: own.length > inherited.length ? own : inherited };
  }
}

/** Renumbers colours from zero, the most used first, so that the ones to do without are the rarest. */
function bySize(colours: number[]): number[] {
  const classes = [...Map.groupBy(colours, (colour) => colour)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const ranks = new Map(classes.map(([colour], rank) => [colour, rank]));
  return colours.map((colour) => ranks.get(colour)!);
}

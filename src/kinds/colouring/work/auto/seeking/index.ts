import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import { ConflictOptimiser } from './conflict-optimiser.ts';
import { Duet } from './duet.ts';
import type { Method } from './method.ts';

const WORK_PER_EFFORT = 1000;
/** A method keeps the processor's caches for this much work at a time. */
const SLICE = 1_000_000;
/** A clique that needs this share of the colours marks a graph whose difficulty is local. */
const TIGHT = 0.75;
/** Beyond this many vertices, the duet's generations are too slow to be relied on. */
const LARGE = 3000;
/** The optimiser's work for each unit of the duet's, on a graph that is neither tight nor large. */
const MINOR_SHARE = 1 / 16;
/** The duet waits this long for each entry in its tables, so that an easy k never builds them. */
const WAIT_PER_ENTRY = 100;

/** A method, which is not built until its first turn, and its claim on the work. */
interface Runner {
  readonly share: number;
  build(): Method;
  method?: Method;
  /** The runner with the least goes next. It grows by work over share. */
  due: number;
}

/**
 * Looks for a colouring with k colours. Weighting suits graphs with hard spots, and crossover those
 * that are equally hard all over, so the two take turns by counted work.
 */
export class Seeker {
  moves = 0;
  private readonly runners: Runner[];

  /** `start` has colours from 0, the most used first, so those from k up are the ones to do without. */
  constructor(
    graph: Adjacency,
    k: number,
    start: readonly number[],
    clique: readonly number[],
    random: Random,
  ) {
    const suitsWeighting = clique.length >= TIGHT * k || graph.length > LARGE;
    this.runners = [
      {
        share: suitsWeighting ? 1 : MINOR_SHARE,
        build: () => new ConflictOptimiser(graph, k, start, clique, random),
        due: 0,
      },
      {
        share: 1,
        build: () => new Duet(graph, k, start, random),
        due: WAIT_PER_ENTRY * graph.length * k,
      },
    ];
  }

  /** Goes on for about `effort` microseconds of counted work. Returns a colouring from 1, if it finds one. */
  seek(effort: number): number[] | undefined {
    for (let left = effort * WORK_PER_EFFORT; left > 0;) {
      const runner = this.runners.reduce((next, other) => (other.due < next.due ? other : next));
      runner.method ??= runner.build();
      const work = this.advance(runner.method, Math.min(left, SLICE));
      if (runner.method.isSolved) return Array.from(runner.method.colours, (colour) => colour + 1);
      runner.due += work / runner.share;
      left -= work;
    }
    return undefined;
  }

  private advance(method: Method, allowed: number): number {
    let work = 0;
    for (; work < allowed && !method.isSolved; this.moves++) work += method.step();
    return work;
  }
}

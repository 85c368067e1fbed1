import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import { ConflictOptimiser } from './conflict-optimiser.ts';
import { Duet } from './duet.ts';
import type { Method } from './method.ts';
import { PartialCol } from './partial-col.ts';

const WORK_PER_EFFORT = 1000;
/** A method keeps the processor's caches for this much work at a time. */
const SLICE = 1_000_000;
/** A clique that needs this share of the colours marks a graph whose difficulty is local. */
const TIGHT = 0.75;

/** A method, which is not built until its first turn, and its claim on the work. */
interface Runner {
  readonly share: number;
  build(): Method;
  method?: Method;
  work: number;
}

/** Looks for a colouring with k colours by several methods, which take turns by counted work. */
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
    const isTight = clique.length >= TIGHT * k;
    this.runners = [
      {
        share: isTight ? 14 : 1,
        build: () => new ConflictOptimiser(graph, k, start, clique, random),
      },
      { share: isTight ? 3 : 17, build: () => new Duet(graph, k, start, random) },
      { share: isTight ? 3 : 2, build: () => new PartialCol(graph, k, start, random) },
    ].map((runner) => ({ ...runner, work: 0 }));
  }

  /** Goes on for about `effort` microseconds of counted work. Returns a colouring from 1, if it finds one. */
  seek(effort: number): number[] | undefined {
    for (let left = effort * WORK_PER_EFFORT; left > 0;) {
      const runner = this.furthestBehind();
      runner.method ??= runner.build();
      const work = this.advance(runner.method, Math.min(left, SLICE));
      if (runner.method.isSolved) return Array.from(runner.method.colours, (colour) => colour + 1);
      runner.work += work;
      left -= work;
    }
    return undefined;
  }

  private furthestBehind(): Runner {
    return this.runners.reduce((best, runner) =>
      runner.work / runner.share < best.work / best.share ? runner : best,
    );
  }

  private advance(method: Method, allowed: number): number {
    let work = 0;
    for (; work < allowed && !method.isSolved; this.moves++) work += method.step();
    return work;
  }
}

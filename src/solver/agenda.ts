import { Cost, type Propagator } from './propagators/propagator.ts';

const NONE = -1;
const IDLE = -2;

/** The propagators waiting to run: cheapest first, and in order of arrival within a cost. */
export class Agenda {
  private readonly costs: Uint8Array;
  /** One linked list per cost. A propagator that is neither waiting nor running is `IDLE`. */
  private readonly successors: Int32Array;
  private readonly heads = Int32Array.of(NONE, NONE);
  private readonly tails = Int32Array.of(NONE, NONE);

  constructor(propagators: readonly Propagator[]) {
    this.costs = Uint8Array.from(propagators, ({ cost }) => cost);
    this.successors = new Int32Array(propagators.length).fill(IDLE);
  }

  add(propagator: number): void {
    const { successors, heads, tails } = this;
    if (successors[propagator] !== IDLE) return;
    const cost = this.costs[propagator];
    successors[propagator] = NONE;
    if (heads[cost] === NONE) heads[cost] = propagator;
    else successors[tails[cost]] = propagator;
    tails[cost] = propagator;
  }

  /** The next propagator, or -1. It cannot be added again until it is released. */
  take(): number {
    const { heads } = this;
    const cost = heads[Cost.cheap] === NONE ? Cost.costly : Cost.cheap;
    const propagator = heads[cost];
    if (propagator !== NONE) heads[cost] = this.successors[propagator];
    return propagator;
  }

  release(propagator: number): void {
    this.successors[propagator] = IDLE;
  }

  clear(): void {
    for (let propagator = this.take(); propagator !== NONE; propagator = this.take()) {
      this.release(propagator);
    }
  }
}

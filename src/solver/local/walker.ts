import { sizeOf, valueAt, type Model } from '../model.ts';
import type { Observer } from '../observer.ts';
import { Random } from '../random.ts';
import { Conflicts } from './conflicts.ts';
import { startAtRandom, startGreedily } from './start.ts';

export interface Move {
  variable: number;
  value: number;
  /** What it does to the number of conflicts. */
  change: number;
}

/** Wide domains can tie in a billion moves. The choice is among the first of them. */
const MOST_TIES = 2 ** 22;

/** The moves that every local search is made of. Givens never move. */
export class Walker {
  readonly conflicts: Conflicts;
  readonly random: Random;
  private readonly model: Model;
  private readonly observer?: Observer;
  /** The best moves so far, as a variable and a value each. */
  private readonly ties: number[] = [];

  constructor(model: Model, seed: number, observer?: Observer) {
    this.model = model;
    this.conflicts = new Conflicts(model);
    this.random = new Random(seed);
    this.observer = observer;
  }

  start(how: 'greedily' | 'at random'): void {
    const { conflicts, random } = this;
    if (how === 'greedily') startGreedily(conflicts, this.model, random);
    else startAtRandom(conflicts, random);
    this.observer?.start(conflicts.values, conflicts.total);
  }

  make({ variable, value }: Omit<Move, 'change'>): void {
    this.conflicts.move(variable, value);
    this.observer?.move(variable, value, this.conflicts.total);
  }

  /** Gives a variable any other of its values. */
  wander(variable: number): void {
    const domain = this.model.variables[variable];
    const last = sizeOf(domain) - 1;
    const value = valueAt(domain, this.random.below(last));
    this.make({
      variable,
      value: value === this.conflicts.values[variable] ? valueAt(domain, last) : value,
    });
  }

  /** The best change of one of `variables`, with ties broken at random. Null if none is `allowed`. */
  bestMove(
    variables: readonly number[],
    allowed?: (variable: number, value: number, change: number) => boolean,
  ): Move | null {
    const { conflicts, random } = this;
    let change = Infinity;
    let tied = 0;
    for (const variable of variables) {
      const domain = this.model.variables[variable];
      const current = conflicts.values[variable];
      const now = conflicts.conflictsWith(variable, current);
      const costs = conflicts.conflictsByRank(variable);
      for (let rank = 0, size = sizeOf(domain); rank < size; rank++) {
        if (costs[rank] - now > change) continue;
        const value = valueAt(domain, rank);
        if (value === current || allowed?.(variable, value, costs[rank] - now) === false) continue;
        if (costs[rank] - now < change) tied = 0;
        change = costs[rank] - now;
        if (tied === MOST_TIES) continue;
        this.ties[2 * tied] = variable;
        this.ties[2 * tied++ + 1] = value;
      }
    }
    const chosen = random.below(tied);
    return tied > 0
      ? { variable: this.ties[2 * chosen], value: this.ties[2 * chosen + 1], change }
      : null;
  }
}

import type { Domains } from '../domains/domains.ts';
import type { Engine } from '../engine.ts';
import { decisionCount } from '../model.ts';
import type { Random } from '../random.ts';
import type { VariableOrder } from '../settings.ts';

/** Picks the variable to branch on. Ties go to the lowest index. */
export interface VariableChooser {
  /** `first` is the lowest unfixed variable. */
  choose(first: number): number;
  /** Called when a decision on `decided` has failed, before the domains are restored. */
  noteFailure?(decided: number): void;
}

export function variableChooser(
  order: VariableOrder,
  engine: Engine,
  random: Random,
): VariableChooser {
  const count = decisionCount(engine.model);
  switch (order) {
    case 'input-order':
      return { choose: (first) => first };
    case 'first-fail':
      return { choose: (first) => engine.domains.smallestOpen(first, count) };
    case 'dom-deg':
      return new DomainOverDegree(engine, count);
    case 'dom-wdeg':
      return new DomainOverWeightedDegree(engine, count);
    case 'random':
      return new RandomVariable(engine.domains, count, random);
  }
}

/** The smallest domain for its degree: the number of variables in its constraints, itself aside. */
class DomainOverDegree implements VariableChooser {
  protected readonly engine: Engine;
  protected readonly degrees: Float64Array;

  constructor(engine: Engine, count: number) {
    this.engine = engine;
    this.degrees = new Float64Array(count);
    for (const { scope } of engine.model.constraints) this.addToDegrees(scope, scope.length - 1);
  }

  protected addToDegrees(scope: readonly number[], amount: number): void {
    for (const variable of scope) {
      if (variable < this.degrees.length) this.degrees[variable] += amount;
    }
  }

  choose(first: number): number {
    const { degrees } = this;
    const { domains } = this.engine;
    let best = first;
    let highest = -1;
    for (let variable = first; variable < degrees.length; variable++) {
      if (domains.isFixed(variable)) continue;
      const score = degrees[variable] / domains.size(variable);
      if (score > highest) {
        best = variable;
        highest = score;
      }
    }
    return best;
  }
}

/** Boussemart et al. (2004): each failure of a constraint adds to the degree of its variables. */
class DomainOverWeightedDegree extends DomainOverDegree {
  noteFailure(): void {
    const failed = this.engine.failedConstraint();
    if (failed >= 0) this.addToDegrees(this.engine.model.constraints[failed].scope, 1);
  }
}

class RandomVariable implements VariableChooser {
  private readonly domains: Domains;
  private readonly random: Random;
  private readonly unfixed: Int32Array;

  constructor(domains: Domains, count: number, random: Random) {
    this.domains = domains;
    this.random = random;
    this.unfixed = new Int32Array(count);
  }

  choose(first: number): number {
    const { domains, unfixed } = this;
    let found = 0;
    for (let variable = first; variable < unfixed.length; variable++) {
      if (!domains.isFixed(variable)) unfixed[found++] = variable;
    }
    return unfixed[this.random.below(found)];
  }
}

/** Lecoutre et al. (2009): after a failure, stays with the variable that failed until it has a value. */
export class LastConflict implements VariableChooser {
  private readonly otherwise: VariableChooser;
  private readonly domains: Domains;
  private suspect = -1;

  constructor(otherwise: VariableChooser, domains: Domains) {
    this.otherwise = otherwise;
    this.domains = domains;
  }

  choose(first: number): number {
    if (this.suspect >= 0 && !this.domains.isFixed(this.suspect)) return this.suspect;
    this.suspect = -1;
    return this.otherwise.choose(first);
  }

  noteFailure(decided: number): void {
    if (this.suspect < 0) this.suspect = decided;
    this.otherwise.noteFailure?.(decided);
  }
}

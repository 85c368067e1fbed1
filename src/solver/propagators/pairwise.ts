import { spend } from '../../base/watch.ts';
import type { Domains } from '../domains/domains.ts';
import type { Incidence } from '../incidence.ts';
import { offsetAt, type Constraint } from '../model.ts';

/**
 * Pairwise `!=` for every `alldifferent` of a model at once: the value of a fixed variable leaves
 * the domains of the others. It runs at every strength, and before every other propagator.
 */
export class Pairwise {
  protected readonly domains: Domains;
  protected readonly constraints: readonly Constraint[];
  protected readonly incidence: Incidence;
  /** After a failure: the fixed variable, and the one that it would have left with no value. */
  protected attacker = 0;
  victim = 0;

  constructor(domains: Domains, constraints: readonly Constraint[], incidence: Incidence) {
    this.domains = domains;
    this.constraints = constraints;
    this.incidence = incidence;
  }

  /** Deals with every newly fixed variable, including those that it fixes itself. */
  propagate(): boolean {
    const { domains } = this;
    while (domains.newlyFixedCount > 0) {
      const variable = domains.newlyFixed[--domains.newlyFixedCount];
      const victim = this.eliminate(variable);
      if (victim >= 0) {
        this.attacker = variable;
        this.victim = victim;
        return false;
      }
    }
    return true;
  }

  /** Removes what `variable` rules out. Returns a variable that ran out of values, or -1. */
  protected eliminate(variable: number): number {
    const { domains } = this;
    const { starts, owners, positions } = this.incidence;
    const value = domains.min(variable);
    for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
      const constraint = this.constraints[owners[entry]];
      if (constraint.type !== 'alldifferent') continue;
      const { scope } = constraint;
      const own = positions[entry];
      const taken = value + offsetAt(constraint, own);
      spend(scope.length);
      for (let other = 0; other < scope.length; other++) {
        if (other !== own && !domains.remove(scope[other], taken - offsetAt(constraint, other))) {
          return scope[other];
        }
      }
    }
    return -1;
  }

  /** The constraint behind the last failure. Worked out on demand, as most searches never ask. */
  culprit(): number {
    const { domains, attacker, victim } = this;
    const { starts, owners, positions } = this.incidence;
    for (let entry = starts[attacker]; entry < starts[attacker + 1]; entry++) {
      const constraint = this.constraints[owners[entry]];
      if (constraint.type !== 'alldifferent') continue;
      const { scope } = constraint;
      const own = positions[entry];
      const taken = domains.min(attacker) + offsetAt(constraint, own);
      for (let other = 0; other < scope.length; other++) {
        if (other === own || scope[other] !== victim) continue;
        if (domains.has(victim, taken - offsetAt(constraint, other))) return owners[entry];
      }
    }
    return -1;
  }
}

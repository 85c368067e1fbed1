import { spend } from '../../base/watch.ts';
import { END, Event, type Domains } from '../domains/domains.ts';
import type { Linear } from '../model.ts';
import { Cost, type Propagator } from './propagator.ts';

/** Up to this many values, an equation on two variables is checked value by value. */
const MOST_VALUES_CHECKED = 1024;

/**
 * Bounds consistency for a linear equation or inequality, which for an inequality is all there is.
 * Sums are exact, as whoever builds the model keeps them below 2^52.
 */
export class LinearBounds implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn: Event;
  readonly cost = Cost.cheap;
  readonly idempotent: boolean;
  private readonly domains: Domains;
  private readonly linear: Linear;
  private readonly isBinaryEquation: boolean;

  constructor(domains: Domains, linear: Linear) {
    this.domains = domains;
    this.linear = linear;
    this.scope = linear.scope;
    this.isBinaryEquation = linear.relation === '=' && linear.scope.length === 2;
    this.wakesOn = this.isBinaryEquation ? Event.removed : Event.bounds;
    this.idempotent = linear.relation === '<=';
  }

  propagate(): boolean {
    if (!this.capSum(1)) return false;
    if (this.linear.relation === '<=') return true;
    return (
      this.capSum(-1) &&
      (!this.isBinaryEquation || (this.keepPartnered(0, 1) && this.keepPartnered(1, 0)))
    );
  }

  /** Enforces `sign * sum <= sign * constant`. */
  private capSum(sign: number): boolean {
    const { domains, scope } = this;
    const { coefficients, constant } = this.linear;
    let slack = sign * constant;
    for (let place = 0; place < scope.length; place++) {
      const factor = sign * coefficients[place];
      slack -= factor * (factor > 0 ? domains.min(scope[place]) : domains.max(scope[place]));
    }
    if (slack < 0) return false;
    for (let place = 0; place < scope.length; place++) {
      const variable = scope[place];
      const factor = sign * coefficients[place];
      const room = Math.floor(slack / Math.abs(factor));
      const min = domains.min(variable);
      const max = domains.max(variable);
      if (room >= max - min) continue;
      if (factor > 0) domains.removeAbove(variable, min + room);
      else domains.removeBelow(variable, max - room);
    }
    return true;
  }

  private keepPartnered(own: number, other: number): boolean {
    const { domains, scope } = this;
    const { coefficients, constant } = this.linear;
    if (domains.size(scope[own]) > MOST_VALUES_CHECKED) return true;
    spend(domains.size(scope[own]));
    for (
      let value = domains.min(scope[own]);
      value !== END;
      value = domains.next(scope[own], value)
    ) {
      const partner = (constant - coefficients[own] * value) / coefficients[other];
      const exists = Number.isInteger(partner) && domains.has(scope[other], partner);
      if (!exists && !domains.remove(scope[own], value)) return false;
    }
    return true;
  }
}

/** Domain consistency for `sum != constant`: nothing follows until one variable is left. */
export class LinearDisequality implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn = Event.fixed;
  readonly cost = Cost.cheap;
  readonly idempotent = true;
  private readonly domains: Domains;
  private readonly linear: Linear;

  constructor(domains: Domains, linear: Linear) {
    this.domains = domains;
    this.linear = linear;
    this.scope = linear.scope;
  }

  propagate(): boolean {
    const { domains, scope } = this;
    const { coefficients, constant } = this.linear;
    let rest = constant;
    let open = -1;
    for (let place = 0; place < scope.length; place++) {
      if (domains.isFixed(scope[place])) rest -= coefficients[place] * domains.min(scope[place]);
      else if (open >= 0) return true;
      else open = place;
    }
    if (open < 0) return rest !== 0;
    const barred = rest / coefficients[open];
    return !Number.isInteger(barred) || domains.remove(scope[open], barred);
  }
}

import { Event, type Domains } from '../domains/domains.ts';
import type { Count } from '../model.ts';
import { Cost, type Propagator } from './propagator.ts';

/** Domain consistency for a count within a range. A count held in a variable goes by its bounds. */
export class Counting implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn = Event.removed;
  readonly cost = Cost.cheap;
  /** The variable that holds the count may be one of those counted. */
  readonly idempotent = false;
  private readonly domains: Domains;
  private readonly count: Count;

  constructor(domains: Domains, count: Count) {
    this.domains = domains;
    this.count = count;
    this.scope = count.scope;
  }

  propagate(): boolean {
    const { domains, scope } = this;
    const { value, within } = this.count;
    const first = within ? 0 : 1;
    let certain = 0;
    let possible = 0;
    for (let place = first; place < scope.length; place++) {
      if (!domains.has(scope[place], value)) continue;
      possible++;
      if (domains.isFixed(scope[place])) certain++;
    }

    const min = within ? within[0] : domains.min(scope[0]);
    const max = within ? within[1] : domains.max(scope[0]);
    if (certain > max || possible < min || min > max) return false;
    if (certain === max || possible === min) {
      for (let place = first; place < scope.length; place++) {
        const variable = scope[place];
        if (domains.isFixed(variable) || !domains.has(variable, value)) continue;
        if (certain === max) domains.remove(variable, value);
        else domains.fix(variable, value);
      }
    }
    return within !== undefined || domains.restrict(scope[0], certain, possible);
  }
}

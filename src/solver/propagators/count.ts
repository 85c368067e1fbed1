import { Event, type Domains } from '../domains/domains.ts';
import type { Count } from '../model.ts';
import { isFixedAt, type Impasse } from './impasse.ts';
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

  explain(impasse: Impasse): void {
    const { scope, value, within } = this.count;
    const counted = within ? scope : scope.slice(1);
    const [min, max] = within ?? [impasse.min(scope[0]), impasse.max(scope[0])];
    if (min > max) return;
    const certain = counted.filter((variable) => isFixedAt(impasse, variable, value));
    if (certain.length > max) {
      for (const variable of certain) impasse.citeEqual(variable, value);
      if (!within) impasse.citeAtMost(scope[0], certain.length - 1);
      return;
    }
    const lacking = counted.filter((variable) => !impasse.has(variable, value));
    for (const variable of lacking) impasse.citeWithout(variable, value);
    if (!within) impasse.citeAtLeast(scope[0], counted.length - lacking.length + 1);
  }
}

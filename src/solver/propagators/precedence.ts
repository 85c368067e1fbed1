import { spend } from '../../base/watch.ts';
import { Event, type Domains } from '../domains/domains.ts';
import type { Precedence } from '../model.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

/** Removes each value from the variables that come too early for all those before it to have appeared. */
export class ValuePrecedence implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn = Event.removed;
  readonly cost = Cost.cheap;
  readonly idempotent = true;
  private readonly domains: Domains;
  private readonly values: readonly number[];

  constructor(domains: Domains, { scope, values }: Precedence) {
    this.domains = domains;
    this.scope = scope;
    this.values = values;
  }

  propagate(): boolean {
    const { domains, scope, values } = this;
    let appeared = 0;
    for (let place = 0; place < scope.length && appeared < values.length - 1; place++) {
      spend(values.length - appeared);
      for (let rank = appeared + 1; rank < values.length; rank++) {
        if (!domains.remove(scope[place], values[rank])) return false;
      }
      if (domains.has(scope[place], values[appeared])) appeared++;
    }
    return true;
  }

  explain(impasse: Impasse): void {
    const { scope, values } = this;
    let appeared = 0;
    for (const variable of scope) {
      const value = impasse.min(variable);
      const isEarly = value === impasse.max(variable) && values.includes(value, appeared + 1);
      if (isEarly) return impasse.citeEqual(variable, value);
      if (impasse.has(variable, values[appeared])) appeared++;
      else impasse.citeWithout(variable, values[appeared]);
    }
  }
}

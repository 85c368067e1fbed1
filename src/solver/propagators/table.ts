import { spend } from '../../base/watch.ts';
import { END, Event, type Domains } from '../domains/domains.ts';
import type { Table } from '../model.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

/** Domain consistency for a table: each value needs a tuple, and remembers the last that served it. */
export class TableSupport implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn = Event.removed;
  readonly cost = Cost.costly;
  readonly idempotent = true;
  private readonly domains: Domains;
  /** For each position and value, the tuples that have it there, the last useful one first. */
  private readonly supports: Map<number, (readonly number[])[]>[];

  constructor(domains: Domains, { scope, tuples }: Table) {
    this.domains = domains;
    this.scope = scope;
    this.supports = scope.map((_, place) =>
      Map.groupBy(tuples, (tuple) => {
        spend(1);
        return tuple[place];
      }),
    );
  }

  propagate(): boolean {
    const { domains, scope } = this;
    for (let place = 0; place < scope.length; place++) {
      const variable = scope[place];
      spend(domains.size(variable));
      for (
        let value = domains.min(variable);
        value !== END;
        value = domains.next(variable, value)
      ) {
        if (!this.isSupported(place, value) && !domains.remove(variable, value)) return false;
      }
    }
    return true;
  }

  /** One missing value for each tuple, taken from the supposition where it can be. */
  explain(impasse: Impasse): void {
    const { scope } = this;
    const places = [...scope.keys()].sort(
      (a, b) => Number(scope[b] === impasse.supposed) - Number(scope[a] === impasse.supposed),
    );
    for (const [value, tuples] of this.supports[places[0]]) {
      if (!impasse.has(scope[places[0]], value)) {
        impasse.citeWithout(scope[places[0]], value);
        continue;
      }
      for (const tuple of tuples) {
        spend(scope.length);
        const missing = places.find((place) => !impasse.has(scope[place], tuple[place]))!;
        impasse.citeWithout(scope[missing], tuple[missing]);
      }
    }
  }

  private isSupported(place: number, value: number): boolean {
    const tuples = this.supports[place].get(value);
    for (let index = 0; tuples && index < tuples.length; index++) {
      const tuple = tuples[index];
      if (!this.isPossible(tuple)) continue;
      tuples[index] = tuples[0];
      tuples[0] = tuple;
      return true;
    }
    return false;
  }

  private isPossible(tuple: readonly number[]): boolean {
    spend(tuple.length);
    for (let place = 0; place < tuple.length; place++) {
      if (!this.domains.has(this.scope[place], tuple[place])) return false;
    }
    return true;
  }
}

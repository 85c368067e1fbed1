import { END, Event, type Domains } from '../domains/domains.ts';
import type { Maximum } from '../model.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

/** Bounds consistency for `result = max(operands)`. */
export class MaximumBounds implements Propagator {
  readonly scope: Int32Array;
  readonly wakesOn = Event.bounds;
  readonly cost = Cost.cheap;
  readonly idempotent = false;
  private readonly domains: Domains;
  private readonly floor: number;

  constructor(domains: Domains, { scope, floor = -END }: Maximum) {
    this.domains = domains;
    this.floor = floor;
    this.scope = Int32Array.from(scope);
  }

  propagate(): boolean {
    const { domains, scope } = this;
    const result = scope[0];
    let highestMin = this.floor;
    let highestMax = -END;
    for (let position = 1; position < scope.length; position++) {
      highestMin = Math.max(highestMin, domains.min(scope[position]));
      highestMax = Math.max(highestMax, domains.max(scope[position]));
    }
    if (!domains.restrict(result, highestMin, highestMax)) return false;

    const floor = domains.min(result);
    const ceiling = domains.max(result);
    let supporters = 0;
    let supporter = 0;
    for (let position = 1; position < scope.length; position++) {
      const operand = scope[position];
      if (highestMax > ceiling && !domains.removeAbove(operand, ceiling)) return false;
      if (domains.max(operand) >= floor) {
        supporters++;
        supporter = operand;
      }
    }
    return supporters > 1 || (supporters === 1 && domains.removeBelow(supporter, floor));
  }

  explain(impasse: Impasse): void {
    const [result, ...operands] = this.scope;
    const [min, max] = [impasse.min(result), impasse.max(result)];
    if (max < this.floor) return impasse.citeAtMost(result, this.floor - 1);
    const tooLarge = operands.find((operand) => impasse.min(operand) > max);
    if (tooLarge === undefined) {
      impasse.citeAtLeast(result, min);
      for (const operand of operands) impasse.citeAtMost(operand, min - 1);
    } else {
      impasse.citeAtMost(result, max);
      impasse.citeAtLeast(tooLarge, max + 1);
    }
  }
}

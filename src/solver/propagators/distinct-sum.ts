import { countBits, lowestBit, lowestIndex, withoutLowestBit } from '../bits.ts';
import { END, Event, type Domains } from '../domains/domains.ts';
import { range, type DistinctSum } from '../model.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

/** A set of digits is a mask in which digit d is bit d - 1. */
const SETS = 1 << 9;
const DIGITS = range(1, 9);
const UNKNOWN = 0;
const DEAD_END = 1;
const COMPLETES = 2;

/** Scratch space shared by all instances, as one runs at a time. */
const prospects = new Uint8Array(SETS);
const extensionTables = new Map<number, Int32Array>();

function bitOf(digit: number): number {
  return 1 << (digit - 1);
}

export function digitsOf(set: number): number[] {
  return DIGITS.filter((digit) => set & bitOf(digit));
}

/** The sets of `size` different digits that add up to `total`. */
export function combinations(size: number, total: number): number[] {
  return range(0, SETS - 1).filter(
    (set) => countBits(set) === size && digitsOf(set).reduce((a, b) => a + b, 0) === total,
  );
}

/** For each set of digits, those that can join it on the way to some combination. */
function extensionsFor(size: number, total: number): Int32Array {
  const key = total * 100 + size;
  if (!extensionTables.has(key)) {
    const table = new Int32Array(SETS);
    for (const whole of combinations(size, total)) {
      for (let part = 0; part < SETS; part++)
        if ((part & ~whole) === 0) table[part] |= whole & ~part;
    }
    extensionTables.set(key, table);
  }
  return extensionTables.get(key)!;
}

/** Domain consistency for a sum of different digits, by a search over the sets of digits used so far. */
export class DigitCombinations implements Propagator {
  readonly scope: readonly number[];
  readonly wakesOn = Event.removed;
  readonly cost = Cost.costly;
  readonly idempotent = true;
  private readonly domains: Domains;
  private readonly extensions: Int32Array;
  private readonly available: Int32Array;
  private readonly supported: Int32Array;

  constructor(domains: Domains, { scope, total }: DistinctSum) {
    this.domains = domains;
    this.scope = scope;
    this.extensions = extensionsFor(scope.length, total);
    this.available = new Int32Array(scope.length);
    this.supported = new Int32Array(scope.length);
  }

  propagate(): boolean {
    const { domains, scope, available, supported } = this;
    for (let place = 0; place < scope.length; place++) {
      let digits = 0;
      for (
        let digit = domains.min(scope[place]);
        digit !== END;
        digit = domains.next(scope[place], digit)
      ) {
        digits |= bitOf(digit);
      }
      available[place] = digits;
      supported[place] = 0;
    }
    prospects.fill(UNKNOWN);
    if (!this.completes(0, 0)) return false;
    for (let place = 0; place < scope.length; place++) {
      for (
        let lost = available[place] & ~supported[place];
        lost !== 0;
        lost = withoutLowestBit(lost)
      ) {
        domains.remove(scope[place], lowestIndex(lost) + 1);
      }
    }
    return true;
  }

  /** Gives each missing digit back in turn, and cites those that would make a combination. */
  explain(impasse: Impasse): void {
    const { scope, available } = this;
    scope.forEach((variable, place) => {
      available[place] = DIGITS.reduce(
        (set, digit) => set | (impasse.has(variable, digit) ? bitOf(digit) : 0),
        0,
      );
    });
    scope.forEach((variable, place) => {
      for (const digit of digitsOf(~available[place])) {
        available[place] |= bitOf(digit);
        prospects.fill(UNKNOWN);
        if (variable !== impasse.supposed && !this.completes(0, 0)) continue;
        available[place] &= ~bitOf(digit);
        impasse.citeWithout(variable, digit);
      }
    });
  }

  /** Whether the variables from `place` on can finish a combination that starts with `used`. */
  private completes(place: number, used: number): boolean {
    if (place === this.scope.length) return true;
    if (prospects[used] === UNKNOWN) {
      prospects[used] = DEAD_END;
      for (
        let rest = this.available[place] & this.extensions[used];
        rest !== 0;
        rest = withoutLowestBit(rest)
      ) {
        if (!this.completes(place + 1, used | lowestBit(rest))) continue;
        this.supported[place] |= lowestBit(rest);
        prospects[used] = COMPLETES;
      }
    }
    return prospects[used] === COMPLETES;
  }
}

import {
  bitAt,
  bitsFrom,
  bitsUpTo,
  countBits,
  highestIndex,
  isSingleBit,
  lowestBit,
  lowestIndex,
  WORD_BITS,
} from '../bits.ts';
import type { Variable } from '../model.ts';
import { Domains, END, Event } from './domains.ts';

/** The fast path: every domain is one word, `cells[variable]`, whose bit 0 is `bases[variable]`. */
export class NarrowDomains extends Domains {
  readonly bases: Int32Array;

  static fits(variables: readonly Variable[]): boolean {
    return variables.every(({ min, max }) => max - min < WORD_BITS);
  }

  constructor(variables: readonly Variable[]) {
    // Each trail entry removes a value, so the trail never outgrows the domains.
    const valueCount = variables.reduce((sum, { min, max }) => sum + Math.max(0, max - min), 0);
    super(variables.length, variables.length, valueCount);
    this.bases = new Int32Array(variables.length);
    variables.forEach(({ min, max, values }, variable) => {
      this.bases[variable] = min;
      this.cells[variable] =
        values?.reduce((word, value) => word | bitAt(value - min), 0) ?? bitsUpTo(max - min);
      if (min === max) this.newlyFixed[this.newlyFixedCount++] = variable;
    });
  }

  size(variable: number): number {
    return countBits(this.cells[variable]);
  }

  isFixed(variable: number): boolean {
    return isSingleBit(this.cells[variable]);
  }

  min(variable: number): number {
    return this.bases[variable] + lowestIndex(this.cells[variable]);
  }

  max(variable: number): number {
    return this.bases[variable] + highestIndex(this.cells[variable]);
  }

  has(variable: number, value: number): boolean {
    return (this.cells[variable] & bitAt(value - this.bases[variable])) !== 0;
  }

  next(variable: number, value: number): number {
    const base = this.bases[variable];
    const above = this.cells[variable] & bitsFrom(value - base + 1);
    return above === 0 ? END : base + lowestIndex(above);
  }

  remove(variable: number, value: number): boolean {
    return this.keep(variable, ~bitAt(value - this.bases[variable]));
  }

  override fix(variable: number, value: number): boolean {
    return this.keep(variable, bitAt(value - this.bases[variable]));
  }

  restrict(variable: number, min: number, max: number): boolean {
    const base = this.bases[variable];
    return this.keep(variable, bitsFrom(min - base) & bitsUpTo(max - base));
  }

  /** Keeps the values whose bits are in `mask`. */
  keep(variable: number, mask: number): boolean {
    const before = this.cells[variable];
    const after = before & mask;
    if (after === before) return true;
    if (after === 0) return false;
    this.write(variable, after);
    if (isSingleBit(after)) this.newlyFixed[this.newlyFixedCount++] = variable;
    if (this.logsChanges) this.logChange(variable, eventBetween(before, after));
    return true;
  }
}

function eventBetween(before: number, after: number): Event {
  if (isSingleBit(after)) return Event.fixed;
  const sameBounds =
    lowestBit(before) === lowestBit(after) && highestIndex(before) === highestIndex(after);
  return sameBounds ? Event.removed : Event.bounds;
}

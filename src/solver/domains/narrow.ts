import {
  bitAt,
  bitsFrom,
  bitsUpTo,
  countBits,
  highestIndex,
  isSingleBit,
  lowestBit,
  lowestIndex,
  withoutLowestBit,
  WORD_BITS,
} from '../bits.ts';
import { sizeOf, type Variable } from '../model.ts';
import { Domains, END, Event } from './domains.ts';

/** Tables with a row and a column for each variable stay small up to this many. */
const MOST_VARIABLES = 1024;

/**
 * The fast path: every domain is one word, `cells[variable]`, whose bit 0 is `bases[variable]`.
 * After them comes the set of open variables, which at a fixpoint are the unfixed ones.
 */
export class NarrowDomains extends Domains {
  readonly bases: Int32Array;
  readonly openWords: number;

  static fits(variables: readonly Variable[]): boolean {
    return (
      variables.length <= MOST_VARIABLES && variables.every(({ min, max }) => max - min < WORD_BITS)
    );
  }

  constructor(variables: readonly Variable[]) {
    // Each trail entry removes a value or closes a variable, so the trail cannot outgrow this.
    const valueCount = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
    const openWords = Math.ceil(variables.length / WORD_BITS);
    super(variables.length, variables.length + openWords, valueCount);
    this.openWords = openWords;
    this.bases = new Int32Array(variables.length);
    const lowest = variables.reduce((least, { min }) => Math.min(least, min), END);
    const shareBase = variables.every(({ max }) => max - lowest < WORD_BITS);
    variables.forEach(({ min, max, values }, variable) => {
      const base = shareBase ? lowest : min;
      this.bases[variable] = base;
      this.cells[variable] =
        values?.reduce((word, value) => word | bitAt(value - base), 0) ??
        bitsFrom(min - base) & bitsUpTo(max - base);
      this.cells[variables.length + (variable >>> 5)] |= 1 << variable;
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

  /** Takes a fixed variable out of the open set, once its value has left its neighbours. */
  close(variable: number): void {
    const cell = this.count + (variable >>> 5);
    this.write(cell, this.cells[cell] & ~(1 << variable));
  }

  override smallestOpen(_first: number, end: number): number {
    const { cells, count } = this;
    let best = -1;
    let fewest = WORD_BITS + 1;
    for (let word = 0; word < this.openWords; word++) {
      for (let rest = cells[count + word]; rest !== 0; rest = withoutLowestBit(rest)) {
        const variable = word * WORD_BITS + lowestIndex(rest);
        if (variable >= end) return best;
        if (isSingleBit(withoutLowestBit(cells[variable]))) return variable;
        const size = countBits(cells[variable]);
        if (size >= fewest) continue;
        best = variable;
        fewest = size;
      }
    }
    return best;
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

import { spend } from '../../base/watch.ts';
import { bitAt, highestIndex, lowestIndex, withoutLowestBit, WORD_BITS } from '../bits.ts';
import type { NarrowDomains } from '../domains/narrow.ts';
import type { Incidence } from '../incidence.ts';
import { offsetAt, type Constraint } from '../model.ts';
import { Pairwise } from './pairwise.ts';

/**
 * Pairwise `!=` on one-word domains, as one step for each neighbour that is still open, however
 * many constraints join the two.
 *
 * With offsets, each pair has the bits that the neighbour loses as two patterns to slide into place:
 * one for the same bit and higher ones, aligned at bit 0, and one for lower, aligned at bit 31.
 */
export class NarrowPairwise extends Pairwise {
  declare protected readonly domains: NarrowDomains;
  /** For each variable, its neighbours as a set of `domains.openWords` words. */
  private readonly neighbours: Int32Array;
  /** Absent if every neighbour simply loses the same bit. */
  private readonly patterns?: Int32Array;

  constructor(domains: NarrowDomains, constraints: readonly Constraint[], incidence: Incidence) {
    super(domains, constraints, incidence);
    const { count, openWords, bases } = domains;
    const distinct = constraints.filter((constraint) => constraint.type === 'alldifferent');
    const isAligned =
      distinct.every(({ offsets }) => !offsets) && bases.every((base) => base === bases[0]);
    this.neighbours = new Int32Array(count * openWords);
    this.patterns = isAligned ? undefined : new Int32Array(2 * count * count);
    for (const constraint of distinct) {
      const { scope } = constraint;
      for (let own = 0; own < scope.length; own++) {
        spend(scope.length);
        for (let other = 0; other < scope.length; other++) {
          if (other !== own)
            this.link(
              scope[own],
              scope[other],
              offsetAt(constraint, own) - offsetAt(constraint, other),
            );
        }
      }
    }
  }

  private link(variable: number, neighbour: number, offset: number): void {
    const { count, openWords, bases } = this.domains;
    this.neighbours[variable * openWords + (neighbour >>> 5)] |= 1 << neighbour;
    if (!this.patterns) return;
    const shift = bases[variable] + offset - bases[neighbour];
    const pair = 2 * (variable * count + neighbour);
    if (shift >= 0) this.patterns[pair] |= bitAt(shift);
    else this.patterns[pair + 1] |= bitAt(31 + shift);
  }

  protected override eliminate(variable: number): number {
    const { domains, neighbours, patterns } = this;
    const { cells, count, openWords } = domains;
    const index = highestIndex(cells[variable]);
    // A neighbour that was closed earlier has already removed what would clash with it.
    domains.close(variable);
    for (let word = 0; word < openWords; word++) {
      let rest = neighbours[variable * openWords + word] & cells[count + word];
      for (; rest !== 0; rest = withoutLowestBit(rest)) {
        const neighbour = word * WORD_BITS + lowestIndex(rest);
        const pair = 2 * (variable * count + neighbour);
        const lost = patterns
          ? (patterns[pair] << index) | (patterns[pair + 1] >>> (31 - index))
          : 1 << index;
        if (!domains.keep(neighbour, ~lost)) return neighbour;
      }
    }
    return -1;
  }
}

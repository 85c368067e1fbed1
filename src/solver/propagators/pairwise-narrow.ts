import { bitAt, highestIndex } from '../bits.ts';
import type { NarrowDomains } from '../domains/narrow.ts';
import type { Incidence } from '../incidence.ts';
import { offsetAt, type Constraint } from '../model.ts';
import { Pairwise } from './pairwise.ts';

const NEIGHBOUR = 0;
const UP = 1;
const DOWN = 2;
const LINK_CELLS = 3;

/** Beyond this many links, their table costs more than it saves. */
const MAX_LINKS = 4_000_000;

/**
 * Pairwise `!=` on one-word domains, with one link per pair of variables however many constraints
 * join them. A link holds the bits that the neighbour loses, as two patterns to slide into place:
 * `UP` for the same bit and higher ones, aligned at bit 0, and `DOWN` for lower, aligned at bit 31.
 */
export class NarrowPairwise extends Pairwise {
  declare protected readonly domains: NarrowDomains;
  private readonly starts: Int32Array;
  private readonly links: Int32Array;

  static suits(constraints: readonly Constraint[]): boolean {
    return linkBound(constraints) <= MAX_LINKS;
  }

  constructor(domains: NarrowDomains, constraints: readonly Constraint[], incidence: Incidence) {
    super(domains, constraints, incidence);
    this.starts = new Int32Array(domains.count + 1);
    this.links = new Int32Array(linkBound(constraints) * LINK_CELLS);
    const latestLinks = new Int32Array(domains.count).fill(-1);
    for (let variable = 0; variable < domains.count; variable++) {
      this.starts[variable + 1] = this.link(variable, latestLinks);
    }
  }

  /** Writes the links of `variable`, and returns where they end. */
  private link(variable: number, latestLinks: Int32Array): number {
    const { links } = this;
    const { bases } = this.domains;
    const { starts, owners, positions } = this.incidence;
    const first = this.starts[variable];
    let end = first;
    for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
      const constraint = this.constraints[owners[entry]];
      if (constraint.type !== 'alldifferent') continue;
      const own = positions[entry];
      const origin = bases[variable] + offsetAt(constraint, own);
      for (let other = 0; other < constraint.scope.length; other++) {
        if (other === own) continue;
        const neighbour = constraint.scope[other];
        if (latestLinks[neighbour] < first) {
          latestLinks[neighbour] = end;
          links[end + NEIGHBOUR] = neighbour;
          end += LINK_CELLS;
        }
        const shift = origin - bases[neighbour] - offsetAt(constraint, other);
        if (shift >= 0) links[latestLinks[neighbour] + UP] |= bitAt(shift);
        else links[latestLinks[neighbour] + DOWN] |= bitAt(31 + shift);
      }
    }
    return end;
  }

  protected override eliminate(variable: number): number {
    const { domains, links } = this;
    const { cells } = domains;
    const index = highestIndex(cells[variable]);
    const end = this.starts[variable + 1];
    for (let link = this.starts[variable]; link < end; link += LINK_CELLS) {
      const neighbour = links[link + NEIGHBOUR];
      const lost = (links[link + UP] << index) | (links[link + DOWN] >>> (31 - index));
      if ((cells[neighbour] & lost) !== 0 && !domains.keep(neighbour, ~lost)) return neighbour;
    }
    return -1;
  }
}

function linkBound(constraints: readonly Constraint[]): number {
  let links = 0;
  for (const { type, scope } of constraints) {
    if (type === 'alldifferent') links += scope.length * (scope.length - 1);
  }
  return links;
}

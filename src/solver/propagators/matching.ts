import { spend } from '../../base/watch.ts';
import { END, Event, type Domains } from '../domains/domains.ts';
import type { Slots } from '../slots.ts';
import { citeHallSet } from './hall-sets.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

const NONE = -1;
const UNVISITED = 0;
/** The rank of a position whose component is finished. */
const FINISHED = END;

/**
 * Régin's domain consistency for `alldifferent` (1994), on domains of any width: a maximum
 * matching, then Tarjan's components of the graph in which a position points to the owners of its
 * other values. Fixed variables are left out: `Pairwise` has run.
 */
export class Matching implements Propagator {
  readonly scope: Int32Array;
  readonly wakesOn = Event.removed;
  readonly cost = Cost.costly;
  readonly idempotent = true;

  private readonly domains: Domains;
  private readonly layout: Slots;
  private readonly shifts: Int32Array;
  /** The matching, both ways. Kept between calls, since most of it survives. */
  private readonly slots: Int32Array;
  /** Counted from 1, so that the slots of a wide range take no memory until they are used. */
  private readonly owners: Int32Array;
  private readonly sizeCounts: Int32Array;
  /** The breadth-first queue while matching, then Tarjan's stack. */
  private readonly pending: Int32Array;
  private readonly parents: Int32Array;
  private readonly cursors: Int32Array;
  private readonly ranks: Int32Array;
  private readonly lowLinks: Int32Array;
  /** Whether a chain of moves from a position ends on a free slot. */
  private readonly escapes: Uint8Array;

  constructor(domains: Domains, layout: Slots) {
    const { scope, shifts, count } = layout;
    this.layout = layout;
    this.domains = domains;
    this.scope = scope;
    this.shifts = shifts;
    this.slots = new Int32Array(scope.length).fill(NONE);
    this.owners = new Int32Array(count);
    this.sizeCounts = new Int32Array(scope.length + 1);
    this.pending = new Int32Array(scope.length);
    this.parents = new Int32Array(scope.length);
    this.cursors = new Int32Array(scope.length);
    this.ranks = new Int32Array(scope.length);
    this.lowLinks = new Int32Array(scope.length);
    this.escapes = new Uint8Array(scope.length);
  }

  propagate(): boolean {
    if (!this.mayHaveHallSet()) return true;
    const { domains, scope, slots, ranks } = this;
    this.dropStaleMatches();
    for (let position = 0; position < scope.length; position++) {
      if (slots[position] !== NONE || domains.isFixed(scope[position])) continue;
      if (!this.augment(position)) return false;
    }
    ranks.fill(UNVISITED);
    for (let position = 0; position < scope.length; position++) {
      if (slots[position] === NONE || ranks[position] !== UNVISITED) continue;
      if (!this.pruneFrom(position)) return false;
    }
    return true;
  }

  explain(impasse: Impasse): void {
    citeHallSet(impasse, this.layout);
  }

  /** Pruning or failing takes k variables of at most k values each, and one variable more. */
  private mayHaveHallSet(): boolean {
    const { domains, scope, sizeCounts } = this;
    sizeCounts.fill(0);
    for (let position = 0; position < scope.length; position++) {
      sizeCounts[Math.min(domains.size(scope[position]), scope.length)]++;
    }
    const unfixed = scope.length - sizeCounts[1];
    for (let size = 2, small = 0; size < unfixed; size++) {
      small += sizeCounts[size];
      if (small >= size) return true;
    }
    return false;
  }

  private ownerOf(slot: number): number {
    return this.owners[slot] - 1;
  }

  private setOwner(slot: number, position: number): void {
    this.owners[slot] = position + 1;
  }

  private dropStaleMatches(): void {
    const { domains, scope, shifts, slots } = this;
    for (let position = 0; position < scope.length; position++) {
      const slot = slots[position];
      if (slot === NONE) continue;
      if (
        domains.isFixed(scope[position]) ||
        !domains.has(scope[position], slot - shifts[position])
      ) {
        this.setOwner(slot, NONE);
        slots[position] = NONE;
      }
    }
  }

  /** Matches `root` along a shortest augmenting path. */
  private augment(root: number): boolean {
    const { domains, scope, shifts, pending, parents } = this;
    parents.fill(NONE);
    spend(parents.length);
    pending[0] = root;
    for (let head = 0, tail = 1; head < tail; head++) {
      const position = pending[head];
      const variable = scope[position];
      spend(domains.size(variable));
      for (
        let value = domains.min(variable);
        value !== END;
        value = domains.next(variable, value)
      ) {
        const owner = this.ownerOf(value + shifts[position]);
        if (owner === NONE) {
          this.shiftAlongPath(position, value + shifts[position]);
          return true;
        }
        if (parents[owner] === NONE) {
          parents[owner] = position;
          pending[tail++] = owner;
        }
      }
    }
    return false;
  }

  private shiftAlongPath(last: number, freeSlot: number): void {
    let slot = freeSlot;
    for (let position = last; position !== NONE; position = this.parents[position]) {
      const vacated = this.slots[position];
      this.slots[position] = slot;
      this.setOwner(slot, position);
      slot = vacated;
    }
  }

  /** Tarjan's search. A value goes if its owner is in a finished component with no way out. */
  private pruneFrom(root: number): boolean {
    const { domains, scope, shifts, pending, cursors, ranks, lowLinks, escapes } = this;
    let stacked = 0;
    this.visit(root, NONE, stacked++);
    for (let position = root; position !== NONE;) {
      const value = cursors[position];
      if (value === END) {
        if (lowLinks[position] === ranks[position]) {
          const bottom = ranks[position] - 1;
          while (stacked > bottom) {
            ranks[pending[--stacked]] = FINISHED;
            escapes[pending[stacked]] = escapes[position];
          }
        }
        position = this.parents[position];
        continue;
      }

      const owner = this.ownerOf(value + shifts[position]);
      if (owner === NONE) {
        escapes[position] = 1;
      } else if (ranks[owner] === UNVISITED) {
        // The cursor stays, so this value is looked at again once its owner has been searched.
        this.visit(owner, position, stacked++);
        position = owner;
        continue;
      } else if (ranks[owner] !== FINISHED) {
        lowLinks[position] = Math.min(lowLinks[position], lowLinks[owner]);
        escapes[position] |= escapes[owner];
      } else if (escapes[owner] === 1) {
        escapes[position] = 1;
      } else if (!domains.remove(scope[position], value)) {
        return false;
      }
      cursors[position] = domains.next(scope[position], value);
    }
    return true;
  }

  /** A position's height on the stack serves as its rank. */
  private visit(position: number, parent: number, height: number): void {
    spend(this.domains.size(this.scope[position]));
    this.pending[height] = position;
    this.ranks[position] = this.lowLinks[position] = height + 1;
    this.parents[position] = parent;
    this.cursors[position] = this.domains.min(this.scope[position]);
    this.escapes[position] = 0;
  }
}

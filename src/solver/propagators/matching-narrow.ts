import {
  highestIndex,
  isSingleBit,
  lowestBit,
  lowestIndex,
  withoutLowestBit,
  WORD_BITS,
} from '../bits.ts';
import { Event } from '../domains/domains.ts';
import type { NarrowDomains } from '../domains/narrow.ts';
import type { Slots } from '../slots.ts';
import { Cost, type Propagator } from './propagator.ts';

// Scratch space shared by all instances, as one runs at a time. It is indexed by slot.
/** The position matched to each slot. */
const owners = new Int32Array(WORD_BITS);
/** The slots that each slot's owner could move to. */
const moves = new Int32Array(WORD_BITS);

/**
 * Régin's domain consistency for `alldifferent` (1994), where all slots fit in one word, so that
 * matching and components work on masks. Fixed variables are left out: `Pairwise` has run.
 */
export class NarrowMatching implements Propagator {
  readonly scope: Int32Array;
  readonly wakesOn = Event.removed;
  readonly cost = Cost.costly;
  readonly idempotent = true;

  private readonly domains: NarrowDomains;
  /** How far left each position's word moves to line up with the slots. */
  private readonly lifts: Int32Array;
  /** Each position's slot, as a bit. Kept between calls, since most of a matching survives. */
  private readonly matches: Int32Array;
  private matched = 0;
  private visited = 0;

  static fits({ scope, count }: Slots): boolean {
    return count <= WORD_BITS && scope.length <= WORD_BITS;
  }

  constructor(domains: NarrowDomains, { scope, shifts }: Slots) {
    this.domains = domains;
    this.scope = scope;
    this.lifts = shifts.map((shift, position) => shift + domains.bases[scope[position]]);
    this.matches = new Int32Array(scope.length);
  }

  propagate(): boolean {
    const { scope, lifts, matches } = this;
    const { cells } = this.domains;
    let matched = 0;
    let wanted = 0;
    let unmatchedPositions = 0;
    for (let position = 0; position < scope.length; position++) {
      const word = cells[scope[position]];
      if (isSingleBit(word)) continue;
      const slots = word << lifts[position];
      wanted |= slots;
      const match = matches[position] & slots & ~matched;
      if (match === 0) {
        unmatchedPositions |= 1 << position;
      } else {
        matched |= match;
        owners[highestIndex(match)] = position;
        moves[highestIndex(match)] = slots;
      }
    }

    this.matched = matched;
    for (let rest = unmatchedPositions; rest !== 0; rest = withoutLowestBit(rest)) {
      const position = lowestIndex(rest);
      this.visited = 0;
      if (!this.augment(position, cells[scope[position]] << lifts[position])) return false;
    }
    return this.prune(wanted & ~this.matched);
  }

  /** Finds `position` one of `slots`, moving others along. Recurses at most 32 deep. */
  private augment(position: number, slots: number): boolean {
    let bit = lowestBit(slots & ~this.matched);
    while (bit === 0) {
      const untried = lowestBit(slots & ~this.visited);
      if (untried === 0) return false;
      this.visited |= untried;
      const slot = highestIndex(untried);
      if (this.augment(owners[slot], moves[slot])) bit = untried;
    }
    this.matched |= bit;
    this.matches[position] = bit;
    owners[highestIndex(bit)] = position;
    moves[highestIndex(bit)] = slots;
    return true;
  }

  /** A move is possible if it starts a chain that ends on a free slot, or lies on a cycle. */
  private prune(free: number): boolean {
    let tight = this.matched;
    if (free !== 0) {
      const loose = reaching(free, tight);
      if ((tight & ~loose) === 0) return true;
      if (!this.confine(loose & tight, loose)) return false;
      tight &= ~loose;
    }
    while (tight !== 0) {
      const root = lowestBit(tight);
      const component = reaching(root, reachedFrom(root, tight));
      if (component === this.matched) return true;
      if (!this.confine(component, component)) return false;
      tight &= ~component;
    }
    return true;
  }

  /** Keeps the owners of `slots` within `allowed`. */
  private confine(slots: number, allowed: number): boolean {
    for (let rest = slots; rest !== 0; rest = withoutLowestBit(rest)) {
      const slot = lowestIndex(rest);
      if ((moves[slot] & ~allowed) === 0) continue;
      const position = owners[slot];
      if (!this.domains.keep(this.scope[position], allowed >>> this.lifts[position])) return false;
    }
    return true;
  }
}

/** `root`, and the slots of `within` that a chain of moves leads to from it. */
function reachedFrom(root: number, within: number): number {
  let reached = root;
  for (let pending = root; pending !== 0 && reached !== within;) {
    const found = moves[lowestIndex(pending)] & within & ~reached;
    reached |= found;
    pending = withoutLowestBit(pending) | found;
  }
  return reached;
}

/** `targets`, and the slots of `within` from which a chain of moves leads to one of them. */
function reaching(targets: number, within: number): number {
  let found = targets;
  for (let before = 0; found !== before;) {
    before = found;
    for (let rest = within & ~found; rest !== 0; rest = withoutLowestBit(rest)) {
      if ((moves[lowestIndex(rest)] & found) !== 0) found |= lowestBit(rest);
    }
  }
  return found;
}

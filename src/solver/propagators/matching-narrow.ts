import {
  highestIndex,
  isSingleBit,
  lowestBit,
  lowestIndex,
  rotatedLeft,
  withoutLowestBit,
  WORD_BITS,
} from '../bits.ts';
import { Event } from '../domains/domains.ts';
import type { NarrowDomains } from '../domains/narrow.ts';
import type { Slots } from '../slots.ts';
import { citeHallSet } from './hall-sets.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

// Scratch space shared by all instances, as one runs at a time.
/** The variable matched to each slot. */
const owners = new Int32Array(WORD_BITS);
/** The slots that each slot's owner could move to. */
const moves = new Int32Array(WORD_BITS);
/** The open variables of the constraint in hand. */
const variables = new Int32Array(WORD_BITS);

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
  private readonly layout: Slots;
  /** The scope as a set, like the open variables. */
  private readonly members: Int32Array;
  /** For each variable, how far its word turns left to line up with the slots. */
  private readonly lifts: Uint8Array;
  /** For each variable, its slot. Kept between calls, since most of a matching survives. */
  private readonly matches: Uint8Array;
  private matched = 0;
  private visited = 0;

  static fits({ scope, count }: Slots): boolean {
    return count <= WORD_BITS && scope.length <= WORD_BITS;
  }

  constructor(domains: NarrowDomains, layout: Slots) {
    const { scope, shifts } = layout;
    this.layout = layout;
    this.domains = domains;
    this.scope = scope;
    this.members = new Int32Array(domains.openWords);
    this.lifts = new Uint8Array(domains.count);
    this.matches = new Uint8Array(domains.count);
    scope.forEach((variable, position) => {
      this.members[variable >>> 5] |= 1 << variable;
      this.lifts[variable] = (shifts[position] + domains.bases[variable]) & 31;
    });
  }

  propagate(): boolean {
    const { members, lifts, matches } = this;
    const { cells, count } = this.domains;
    let open = 0;
    let pairs = 0;
    let triples = 0;
    for (let word = 0; word < members.length; word++) {
      for (
        let rest = members[word] & cells[count + word];
        rest !== 0;
        rest = withoutLowestBit(rest)
      ) {
        const variable = word * WORD_BITS + lowestIndex(rest);
        const beyondTwo = withoutLowestBit(withoutLowestBit(cells[variable]));
        pairs += Number(beyondTwo === 0);
        triples += Number(isSingleBit(beyondTwo));
        variables[open++] = variable;
      }
    }
    // Pruning takes k variables of at most k values each, and one variable more.
    if (open <= 2 || (open === 3 && pairs < 2) || (open === 4 && pairs < 2 && triples < 3))
      return true;

    let matched = 0;
    let wanted = 0;
    let unmatched = 0;
    for (let index = 0; index < open; index++) {
      const variable = variables[index];
      const slots = rotatedLeft(cells[variable], lifts[variable]);
      const slot = matches[variable];
      wanted |= slots;
      if ((slots & ~matched & (1 << slot)) === 0) {
        variables[unmatched++] = variable;
      } else {
        matched |= 1 << slot;
        owners[slot] = variable;
        moves[slot] = slots;
      }
    }
    this.matched = matched;
    for (let index = 0; index < unmatched; index++) {
      const variable = variables[index];
      this.visited = 0;
      if (!this.augment(variable, rotatedLeft(cells[variable], lifts[variable]))) return false;
    }
    return this.prune(wanted & ~this.matched);
  }

  explain(impasse: Impasse): void {
    citeHallSet(impasse, this.layout);
  }

  /** Finds `variable` one of `slots`, moving others along. Recurses at most 32 deep. */
  private augment(variable: number, slots: number): boolean {
    let bit = lowestBit(slots & ~this.matched);
    while (bit === 0) {
      const untried = lowestBit(slots & ~this.visited);
      if (untried === 0) return false;
      this.visited |= untried;
      const slot = highestIndex(untried);
      if (this.augment(owners[slot], moves[slot])) bit = untried;
    }
    const slot = highestIndex(bit);
    this.matched |= bit;
    this.matches[variable] = slot;
    owners[slot] = variable;
    moves[slot] = slots;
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
      const variable = owners[slot];
      if (!this.domains.keep(variable, rotatedLeft(allowed, WORD_BITS - this.lifts[variable])))
        return false;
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

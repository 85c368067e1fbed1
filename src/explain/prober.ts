import { spend } from '../base/watch.ts';
import { Candidates } from './candidates.ts';
import type { Position } from './position.ts';
import type { Reviser } from './revision.ts';

/** Why a candidate was placed or removed under a supposition. */
export type Inference =
  | { type: 'place'; candidate: number; group: number }
  | { type: 'revise'; candidates: number[]; reviser: Reviser }
  | { type: 'refute'; proof: Proof };

/** That `supposed` leads to a contradiction, with only the inferences that the contradiction needs. */
export interface Proof {
  supposed: number;
  inferences: Inference[];
  /** The group that ends up empty, or the constraint that cannot hold. */
  contradiction: number | Reviser;
  /** What it takes from the suppositions that it is nested in. */
  premises: number[];
  /** Its length in lines, those of nested proofs included. */
  size: number;
}

const SUPPOSED = -1;

/** Tries suppositions on a copy of a position, following singles and keeping the reason for each. */
export class Prober extends Candidates {
  /** Placements made so far: a measure of effort that does not depend on the clock. */
  work = 0;
  workLimit = Infinity;
  /** The candidates that were open to begin with. */
  readonly open: number[];

  /** The candidates that a nested supposition may be made about. */
  private pool: number[];
  private careful = false;
  private readonly needed: Uint8Array;
  private readonly revisers: readonly Reviser[];
  private readonly revisersOf: Reviser[][];
  private readonly placed: Uint8Array;

  /** The candidates placed or removed, in order, and each one's index in that order. */
  private readonly trail: number[] = [];
  private readonly times: Int32Array;
  /** For a placement, its group. For a removal, the placed candidate or the inference behind it. */
  private readonly reasons: (number | Inference)[];
  private readonly singles: number[] = [];
  private readonly stale = new Set<Reviser>();
  private contradiction: number | Reviser | null = null;

  constructor(position: Position, revisers: readonly Reviser[]) {
    super(
      position.groupsOf,
      position.groups.map((_, group) => (position.isOpen(group) ? position.living(group) : [])),
    );
    this.open = position.openVariables().flatMap((variable) => position.living(variable));
    this.pool = this.open;
    this.needed = new Uint8Array(position.groups.length);
    for (const group of position.neededGroups()) this.needed[group] = 1;
    this.revisers = revisers;
    this.revisersOf = position.model.variables.map(() => []);
    for (const reviser of revisers)
      for (const variable of reviser.variables) this.revisersOf[variable].push(reviser);
    this.alive.set(position.alive);
    this.counts.set(position.counts);
    this.placed = new Uint8Array(this.alive.length);
    this.times = new Int32Array(this.alive.length);
    this.reasons = new Array<number | Inference>(this.alive.length).fill(SUPPOSED);
  }

  /** Whether removing this candidate would leave a single. */
  isPivotal(candidate: number): boolean {
    return this.groupsOf[candidate].some(
      (group) => this.needed[group] === 1 && this.counts[group] === 2,
    );
  }

  /** `depth` 1 follows singles alone, and each level more allows suppositions within suppositions. */
  refute(supposed: number, depth: number, harmless?: Set<number>): Proof | null {
    const start = this.trail.length;
    this.place(supposed, SUPPOSED);
    this.propagate();
    while (this.contradiction === null && depth > 1 && this.removeRefutable(depth - 1));
    const proof = this.contradiction === null ? null : this.proofFrom(start, this.contradiction);
    // What follows from a supposition that leads nowhere cannot lead anywhere either.
    for (let time = start; !proof && harmless && time < this.trail.length; time++) {
      if (this.placed[this.trail[time]]) harmless.add(this.trail[time]);
    }
    this.undoTo(start);
    return proof;
  }

  /** Looks for a proof again, taking care this time, then tries to do without each nested supposition. */
  shortened(proof: Proof): Proof {
    let best = proof;
    const retry = (pool: number[]): void => {
      this.pool = pool;
      const other = this.refute(proof.supposed, 2);
      if (other && other.size < best.size) best = other;
    };
    this.careful = true;
    retry(this.open);
    for (const dropped of suppositionsWithin(best).reverse()) {
      retry(suppositionsWithin(best).filter((candidate) => candidate !== dropped));
    }
    this.careful = false;
    this.pool = this.open;
    return best;
  }

  /** Removes what can be refuted, by shallow proofs if any will do. Returns whether it removed any. */
  private removeRefutable(deepest: number): boolean {
    for (let depth = 1; depth <= deepest; depth++) {
      if (this.sweep(depth, true) || this.sweep(depth, false)) return true;
    }
    return false;
  }

  /** Removes each refutable candidate as it is met or, when taking care, only the easiest one. */
  private sweep(depth: number, pivotal: boolean): boolean {
    const harmless = new Set<number>();
    let best: Proof | undefined;
    for (const candidate of this.pool) {
      if (this.contradiction !== null || this.work > this.workLimit || (best && depth > 1)) break;
      if (!this.alive[candidate] || this.placed[candidate] || harmless.has(candidate)) continue;
      const proof =
        this.isPivotal(candidate) === pivotal && this.refute(candidate, depth, harmless);
      if (!proof) continue;
      if (!this.careful) this.accept(proof);
      if (proof.size < (best?.size ?? Infinity)) best = proof;
    }
    if (best && this.careful) this.accept(best);
    return best !== undefined;
  }

  private accept(proof: Proof): void {
    this.ruleOut(proof.supposed, { type: 'refute', proof });
    this.propagate();
  }

  private place(candidate: number, reason: number): void {
    this.work++;
    this.placed[candidate] = 1;
    this.record(candidate, reason);
    this.removeRivalsOf(candidate);
  }

  protected override removeRival(rival: number, placed: number): void {
    this.ruleOut(rival, placed);
  }

  private ruleOut(candidate: number, reason: number | Inference): void {
    const groups = this.groupsOf[candidate];
    this.remove(candidate);
    spend(groups.length);
    this.record(candidate, reason);
    for (const group of groups) {
      const left = this.counts[group];
      if (left > 1 || !this.needed[group]) continue;
      if (left === 1) this.singles.push(group);
      else this.contradiction ??= group;
    }
    if (this.revisers.length > 0)
      for (const reviser of this.revisersOf[groups[0]]) this.stale.add(reviser);
  }

  private record(candidate: number, reason: number | Inference): void {
    this.times[candidate] = this.trail.length;
    this.trail.push(candidate);
    this.reasons[candidate] = reason;
  }

  /** Breadth first, which keeps the chain to any contradiction short. */
  private propagate(): void {
    const { singles, stale } = this;
    for (let next = 0; this.contradiction === null;) {
      if (next < singles.length) {
        const group = singles[next++];
        const candidate = this.survivorOf(group);
        if (!this.placed[candidate]) this.place(candidate, group);
      } else if (stale.size > 0) {
        const [reviser] = stale;
        this.revise(reviser);
        stale.delete(reviser);
      } else break;
    }
    singles.length = 0;
    if (stale.size > 0) stale.clear();
  }

  private survivorOf(group: number): number {
    const members = this.members[group];
    let index = 0;
    while (!this.alive[members[index]]) index++;
    return members[index];
  }

  private revise(reviser: Reviser): void {
    this.work++;
    const candidates = reviser.revise(this.alive);
    if (!candidates) {
      this.contradiction = reviser;
      return;
    }
    const inference: Inference = { type: 'revise', candidates, reviser };
    for (const candidate of candidates) this.ruleOut(candidate, inference);
  }

  private undoTo(length: number): void {
    while (this.trail.length > length) {
      const candidate = this.trail.pop()!;
      if (this.placed[candidate]) this.placed[candidate] = 0;
      else this.revive(candidate);
    }
    this.contradiction = null;
  }

  /** Walks back from the contradiction through the reasons, and keeps what it meets. */
  private proofFrom(start: number, contradiction: number | Reviser): Proof {
    const used = new Set(this.removedFrom(contradiction, Infinity));
    const proof: Proof = {
      supposed: this.trail[start],
      inferences: [],
      contradiction,
      premises: [],
      size: 2,
    };
    for (let time = this.trail.length - 1; time > start; time--) {
      const candidate = this.trail[time];
      const reason = this.reasons[candidate];
      if (!used.has(candidate)) continue;
      if (typeof reason === 'number' && !this.placed[candidate]) {
        used.add(reason);
        continue;
      }
      const latest = proof.inferences.at(-1);
      if (
        typeof reason !== 'number' &&
        reason.type === 'revise' &&
        latest?.type === 'revise' &&
        reason.candidates.includes(latest.candidates[0])
      ) {
        latest.candidates.unshift(candidate);
        continue;
      }
      const [inference, grounds] = this.explain(candidate, reason);
      proof.inferences.push(inference);
      proof.size += inference.type === 'refute' ? inference.proof.size : 1;
      for (const ground of grounds) used.add(ground);
    }
    proof.inferences.reverse();
    proof.premises = [...used].filter((candidate) => this.times[candidate] < start);
    return proof;
  }

  /** The inference behind a candidate, and the earlier changes that it rests on. */
  private explain(candidate: number, reason: number | Inference): [Inference, number[]] {
    if (typeof reason === 'number')
      return [{ type: 'place', candidate, group: reason }, this.removedFrom(reason, Infinity)];
    if (reason.type === 'revise') {
      return [
        { ...reason, candidates: [candidate] },
        this.removedFrom(reason.reviser, this.times[reason.candidates[0]]),
      ];
    }
    return [reason, reason.type === 'refute' ? reason.proof.premises : []];
  }

  private removedFrom(source: number | Reviser, before: number): number[] {
    const candidates =
      typeof source === 'number'
        ? this.members[source]
        : source.variables.flatMap((variable) => this.members[variable]);
    return candidates.filter(
      (candidate) => !this.alive[candidate] && this.times[candidate] < before,
    );
  }
}

function suppositionsWithin({ inferences }: Proof): number[] {
  return inferences.flatMap((inference) =>
    inference.type === 'refute'
      ? [inference.proof.supposed, ...suppositionsWithin(inference.proof)]
      : [],
  );
}

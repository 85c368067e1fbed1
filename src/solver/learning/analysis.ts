import { spend } from '../../base/watch.ts';
import type { Activity } from './activity.ts';
import { atomOf, Cause, CAUSE_BITS, CAUSE_MASK, not, type Assignment } from './assignment.ts';
import type { Reasoner } from './reasoner.ts';
import { roomy, Stack } from './stack.ts';

const UNSEEN = 0;
/** In the nogood, or implied by it. */
const COVERED = 1;
const NEEDED = 2;
/** Outside the nogood, and the sole cause of one or more of its literals. */
const CAUSES_ONE = 3;
const CAUSES_SEVERAL = 4;
const DEEPEST_COVER = 200;

/** Works back from a failure, through reasons, to a few literals that cannot all hold. */
export class Analysis {
  /** True literals. The first is the only one of its level, and the second is of the next level down. */
  readonly nogood = new Stack();
  /** The level at which the rest of the nogood denies its first literal. */
  jumpLevel = 0;
  glue = 0;

  private readonly reasoner: Reasoner;
  private readonly assignment: Assignment;
  private readonly activity: Activity;
  private readonly reason = new Stack();
  private states = new Uint8Array(0);
  private readonly touched = new Stack();
  /** For each level in the nogood, the time of its earliest literal there. Zero for other levels. */
  private earliest = new Int32Array(0);

  constructor(reasoner: Reasoner, activity: Activity) {
    this.reasoner = reasoner;
    this.assignment = reasoner.assignment;
    this.activity = activity;
  }

  /** Finds the nogood at the first unique implication point. It is empty if no decision is to blame. */
  analyseFailure(): void {
    const { reason, nogood } = this;
    const { levels } = this.assignment;
    this.begin();
    if (this.assignment.level > 0) this.reasoner.explainFailure(reason);
    let level = 0;
    for (let index = 0; index < reason.length; index++)
      level = Math.max(level, levels[atomOf(reason.cells[index])]);
    if (level === 0) return;
    this.activity.age();
    this.noteUse(this.assignment.refusedCause);
    nogood.push(0);
    const point = this.resolveWithin(level);
    nogood.cells[0] = point;
    this.shorten();
    this.gather();
    this.measure();
  }

  /** Makes the nogood `assumption`, which is false, and the decisions that made it so. */
  analyseRefusal(assumption: number): void {
    this.begin();
    this.nogood.push(assumption);
    this.reason.push(not(assumption));
    this.blameDecisions();
  }

  /** Makes the nogood the decisions that led to the failure. */
  analyseDecisions(): void {
    this.begin();
    this.reasoner.explainFailure(this.reason);
    this.blameDecisions();
  }

  private blameDecisions(): void {
    const { trail, levels, causes, now } = this.assignment;
    const { reason } = this;
    for (let time = now - 1; levels[atomOf(trail[time])] > 0; time--) {
      while (reason.length > 0) this.mark(atomOf(reason.pop()), COVERED);
      const literal = trail[time];
      if (this.states[atomOf(literal)] === UNSEEN) continue;
      if (causes[atomOf(literal)] === Cause.decision) this.nogood.push(literal);
      else this.pushReason(literal);
    }
  }

  private begin(): void {
    const { touched } = this;
    while (touched.length > 0) this.states[touched.pop()] = UNSEEN;
    this.states = roomy(this.states, this.assignment.atomCount);
    this.earliest = roomy(this.earliest, this.assignment.level + 1);
    this.nogood.length = this.reason.length = 0;
  }

  /** Replaces the latest literal of `level` by its reason until one is left, and returns that. */
  private resolveWithin(level: number): number {
    const { reason, states, nogood, activity } = this;
    const { trail, levels, causes } = this.assignment;
    let open = 0;
    for (let time = this.assignment.now; ;) {
      while (reason.length > 0) {
        const literal = reason.pop();
        const atom = atomOf(literal);
        if (states[atom] !== UNSEEN || levels[atom] === 0) continue;
        this.mark(atom, COVERED);
        activity.bump(atom);
        if (levels[atom] === level) open++;
        else nogood.push(literal);
      }
      do time--;
      while (states[atomOf(trail[time])] === UNSEEN);
      if (--open === 0) return trail[time];
      this.noteUse(causes[atomOf(trail[time])]);
      this.pushReason(trail[time]);
    }
  }

  /** Drops the literals that the others imply (Sörensson and Biere, 2009). */
  private shorten(): void {
    const { nogood, earliest } = this;
    const { cells } = nogood;
    const { levels, times } = this.assignment;
    for (let index = 1; index < nogood.length; index++) {
      const atom = atomOf(cells[index]);
      earliest[levels[atom]] = Math.min(earliest[levels[atom]] || times[atom], times[atom]);
    }
    let kept = 1;
    for (let index = 1; index < nogood.length; index++)
      if (!this.isImplied(cells[index], 0)) cells[kept++] = cells[index];
    nogood.length = kept;
  }

  /** `x = 1` says in one literal what `x != 2` and `y != 1` say in two, and is easier to read. */
  private gather(): void {
    const { nogood, states } = this;
    const { cells } = nogood;
    for (let index = 1; index < nogood.length; index++) {
      const atom = atomOf(this.soleCauseOf(cells[index]));
      if (atom !== atomOf(cells[index]))
        this.mark(atom, states[atom] >= CAUSES_ONE ? CAUSES_SEVERAL : CAUSES_ONE);
    }
    let kept = 1;
    for (let index = 1; index < nogood.length; index++) {
      const cause = this.soleCauseOf(cells[index]);
      const state = cause === cells[index] ? CAUSES_ONE : states[atomOf(cause)];
      if (state === CAUSES_ONE) cells[kept++] = cells[index];
      if (state !== CAUSES_SEVERAL) continue;
      cells[kept++] = cause;
      states[atomOf(cause)] = COVERED;
    }
    nogood.length = kept;
  }

  /** The one literal that implied this one, or else itself. */
  private soleCauseOf(literal: number): number {
    const cause = this.assignment.causes[atomOf(literal)];
    return (cause & CAUSE_MASK) === Cause.literal ? cause >> CAUSE_BITS : literal;
  }

  /** Finds the glue and the level to jump to, and leaves `earliest` empty. */
  private measure(): void {
    const { cells, length } = this.nogood;
    const { earliest } = this;
    const { levels } = this.assignment;
    this.glue = 1;
    this.jumpLevel = 0;
    for (let index = 1; index < length; index++) {
      const literal = cells[index];
      const level = levels[atomOf(literal)];
      if (earliest[level] !== 0) this.glue++;
      earliest[level] = 0;
      if (level <= this.jumpLevel) continue;
      this.jumpLevel = level;
      cells[index] = cells[1];
      cells[1] = literal;
    }
  }

  /** Whether the nogood covers the literal's reason. Propagators are not asked, as that costs more than it saves. */
  private isImplied(literal: number, depth: number): boolean {
    const { reason, states } = this;
    const { levels, times, causes } = this.assignment;
    const atom = atomOf(literal);
    const earliest = this.earliest[levels[atom]];
    if (earliest === 0 || times[atom] <= earliest || depth > DEEPEST_COVER) return false;
    if ((causes[atom] & CAUSE_MASK) === Cause.propagator) return false;
    const bottom = reason.length;
    this.pushReason(literal);
    while (reason.length > bottom) {
      const antecedent = reason.pop();
      const other = atomOf(antecedent);
      if (levels[other] === 0) continue;
      if (states[other] === UNSEEN)
        this.mark(other, this.isImplied(antecedent, depth + 1) ? COVERED : NEEDED);
      if (states[other] === COVERED) continue;
      reason.length = bottom;
      return false;
    }
    return true;
  }

  private pushReason(literal: number): void {
    const { causes, times } = this.assignment;
    const { reason } = this;
    const before = reason.length;
    this.reasoner.explain(literal, causes[atomOf(literal)], times[atomOf(literal)], reason);
    spend(reason.length - before);
  }

  private noteUse(cause: number): void {
    if ((cause & CAUSE_MASK) === Cause.clause)
      this.reasoner.clauses.noteUseful(cause >> CAUSE_BITS);
  }

  private mark(atom: number, state: number): void {
    this.states[atom] = state;
    this.touched.push(atom);
  }
}

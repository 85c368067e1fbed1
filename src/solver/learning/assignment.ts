import { enforce } from '../../base/limits.ts';
import { roomy } from './stack.ts';

/** An atom is a statement about one variable. Its literals are `2 * atom`, and its denial after it. */
export const TRUE = 0;
export const FALSE = 1;
export const NO_LITERAL = -1;
const MOST_ATOMS = 6_000_000;

export function atomOf(literal: number): number {
  return literal >> 1;
}

export function not(literal: number): number {
  return literal ^ 1;
}

export function isDenial(literal: number): boolean {
  return (literal & 1) === 1;
}

/** Why a literal is true: one of these in the low bits and, above them, which one. */
export const Cause = { literal: 0, clause: 1, propagator: 2, domain: 3, decision: 4 } as const;
export const CAUSE_BITS = 3;
export const CAUSE_MASK = (1 << CAUSE_BITS) - 1;

export function causedBy(kind: number, index: number): number {
  return (index << CAUSE_BITS) | kind;
}

/** The literals that are true, in the order in which they became so, and why. */
export class Assignment {
  atomCount = 0;
  /** By literal: 1 if it is true, -1 if it is false, and 0 while it is open. */
  truths = new Int8Array(0);
  /** By atom, once it is assigned. */
  levels = new Int32Array(0);
  times = new Int32Array(0);
  causes = new Int32Array(0);

  trail = new Int32Array(0);
  now = 0;
  /** For each decision, the time at which its level began. */
  readonly levelStarts: number[] = [];

  /** After `imply` has failed: the false literal, and what implied it. */
  refused = FALSE;
  refusedCause = 0;

  constructor() {
    this.assign(this.addAtoms(1), Cause.decision);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  /** Returns the first one's literal. The arrays may be replaced by longer ones. */
  addAtoms(count: number): number {
    const total = this.atomCount + count;
    enforce(total, MOST_ATOMS, 'facts to learn from');
    this.truths = roomy(this.truths, 2 * total);
    this.levels = roomy(this.levels, total);
    this.times = roomy(this.times, total);
    this.causes = roomy(this.causes, total);
    this.trail = roomy(this.trail, total);
    this.atomCount = total;
    return 2 * (total - count);
  }

  wasTrue(literal: number, time: number): boolean {
    return this.truths[literal] > 0 && this.times[atomOf(literal)] < time;
  }

  /** The literal must be open. */
  assign(literal: number, cause: number): void {
    const atom = atomOf(literal);
    this.truths[literal] = 1;
    this.truths[not(literal)] = -1;
    this.levels[atom] = this.levelStarts.length;
    this.causes[atom] = cause;
    this.times[atom] = this.now;
    this.trail[this.now++] = literal;
  }

  /** False if the literal is. */
  imply(literal: number, cause: number): boolean {
    const truth = this.truths[literal];
    if (truth === 0) this.assign(literal, cause);
    if (truth >= 0) return true;
    this.refused = literal;
    this.refusedCause = cause;
    return false;
  }

  backtrackTo(level: number): void {
    const { trail, truths } = this;
    const start = this.levelStarts[level];
    for (let time = start; time < this.now; time++) {
      truths[trail[time]] = 0;
      truths[not(trail[time])] = 0;
    }
    this.now = start;
    this.levelStarts.length = level;
  }
}

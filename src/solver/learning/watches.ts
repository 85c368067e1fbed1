import { roomy } from './stack.ts';

/** A watch is a clause, after one of its literals: if that one is true, the clause need not be read. */
export const BLOCKER = 0;
export const CLAUSE = 1;
export const WATCH_CELLS = 2;
const FIRST_ROOM = 4 * WATCH_CELLS;

/** For each literal, the clauses to look at when it becomes false. All lists lie in one pool. */
export class Watches {
  pool = new Int32Array(1024);
  /** By literal. A list runs from its start to its end, and may grow up to its limit. */
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  private limits = new Int32Array(0);
  private used = 0;

  makeRoomFor(literalCount: number): void {
    this.starts = roomy(this.starts, literalCount);
    this.ends = roomy(this.ends, literalCount);
    this.limits = roomy(this.limits, literalCount);
  }

  /** The pool may be replaced by a longer one. Other literals' lists keep their places in it. */
  add(literal: number, blocker: number, clause: number): void {
    if (this.ends[literal] === this.limits[literal]) this.relocate(literal);
    const watch = this.ends[literal];
    this.pool[watch + BLOCKER] = blocker;
    this.pool[watch + CLAUSE] = clause;
    this.ends[literal] = watch + WATCH_CELLS;
  }

  clear(): void {
    for (const cells of [this.starts, this.ends, this.limits]) cells.fill(0);
    this.used = 0;
  }

  private relocate(literal: number): void {
    const { used } = this;
    const length = this.ends[literal] - this.starts[literal];
    this.used += Math.max(FIRST_ROOM, 2 * length);
    this.pool = roomy(this.pool, this.used);
    this.pool.copyWithin(used, this.starts[literal], this.ends[literal]);
    this.starts[literal] = used;
    this.ends[literal] = used + length;
    this.limits[literal] = this.used;
  }
}

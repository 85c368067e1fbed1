import { spend } from '../../base/watch.ts';
import { Cause, causedBy, not, type Assignment } from './assignment.ts';
import { roomy, type Stack } from './stack.ts';
import { BLOCKER, CLAUSE, WATCH_CELLS, Watches } from './watches.ts';

/** A clause is a header and then its literals, of which the first two are watched. */
const LENGTH = 0;
/** Where the last search for a literal to watch ended (Gent, 2013). */
const CURSOR = 1;
/** Over how many levels its literals lay when it was learned (Audemard and Simon, 2009). */
const GLUE = 2;
/** How many more rounds of forgetting it is spared for having been useful. */
const GRACE = 3;
const HEADER_CELLS = 4;

/** Clauses up to this glue are never forgotten. A model's own clauses have none. */
const LASTING_GLUE = 2;
const GOOD_GLUE = 6;
const FORGOTTEN_SHARE = 0.75;
/** About 100 MB. Past it, no learned clause is spared. */
const MOST_CELLS = 25_000_000;

/** The clauses, in one arena, and unit propagation over them. A clause is known by its place there. */
export class Clauses {
  /** Counts the watches and literals looked at. */
  work = 0;
  private arena = new Int32Array(1024);
  private end = 0;
  private readonly watches = new Watches();
  private readonly assignment: Assignment;

  constructor(assignment: Assignment) {
    this.assignment = assignment;
  }

  get isCrowded(): boolean {
    return this.end > MOST_CELLS;
  }

  /** Takes two literals or more. Returns the cause to give the first, once the rest are false. */
  add(literals: ArrayLike<number>, glue: number): number {
    const clause = this.end;
    this.end += HEADER_CELLS + literals.length;
    const arena = roomy(this.arena, this.end);
    this.arena = arena;
    arena[clause + LENGTH] = literals.length;
    arena[clause + CURSOR] = 2;
    arena[clause + GLUE] = glue;
    arena[clause + GRACE] = 1;
    arena.set(literals, clause + HEADER_CELLS);
    this.watches.makeRoomFor(2 * this.assignment.atomCount);
    this.watches.add(literals[0], literals[1], clause);
    this.watches.add(literals[1], literals[0], clause);
    return causedBy(Cause.clause, clause);
  }

  /** Visits the clauses that watch a literal which has become false. */
  propagate(lost: number): boolean {
    const { arena, watches, assignment } = this;
    if (lost >= watches.ends.length) return true;
    const { truths } = assignment;
    const end = watches.ends[lost];
    let { pool } = watches;
    let kept = watches.starts[lost];
    let watch = kept;
    let holds = true;
    this.work += (end - watch) >> 1;
    for (; holds && watch < end; watch += WATCH_CELLS) {
      const clause = pool[watch + CLAUSE];
      let blocker = pool[watch + BLOCKER];
      if (truths[blocker] <= 0) {
        const first = clause + HEADER_CELLS;
        blocker = arena[first] ^ arena[first + 1] ^ lost;
        const spare = truths[blocker] > 0 ? -1 : this.findSpare(clause);
        if (spare < 0) {
          holds = assignment.imply(blocker, causedBy(Cause.clause, clause));
        } else if (truths[arena[spare]] > 0) {
          blocker = arena[spare];
        } else {
          arena[first] = blocker;
          arena[first + 1] = arena[spare];
          arena[spare] = lost;
          watches.add(arena[first + 1], blocker, clause);
          pool = watches.pool;
          continue;
        }
      }
      pool[kept + BLOCKER] = blocker;
      pool[kept + CLAUSE] = clause;
      kept += WATCH_CELLS;
    }
    if (watch < end) pool.copyWithin(kept, watch, end);
    watches.ends[lost] = kept + end - watch;
    return holds;
  }

  /** Adds the true literals that made the clause imply `literal`. */
  explain(clause: number, literal: number, reason: Stack): void {
    const { arena } = this;
    const end = clause + HEADER_CELLS + arena[clause + LENGTH];
    for (let cell = clause + HEADER_CELLS; cell < end; cell++)
      if (arena[cell] !== literal) reason.push(not(arena[cell]));
  }

  noteUseful(clause: number): void {
    this.arena[clause + GRACE] = this.arena[clause + GLUE] <= GOOD_GLUE ? 2 : 1;
  }

  /** Drops the least promising clauses, and all that is settled. Only at a fixpoint before any decision. */
  forget(): void {
    const { arena, end, isCrowded } = this;
    const { truths } = this.assignment;
    const all: number[] = [];
    for (let clause = 0; clause < end; clause += HEADER_CELLS + arena[clause + LENGTH])
      all.push(clause);
    const isIdle = (clause: number): boolean =>
      isCrowded
        ? arena[clause + GLUE] > 0
        : arena[clause + GLUE] > LASTING_GLUE && arena[clause + GRACE] === 0;
    const worstFirst = all
      .filter(isIdle)
      .sort((a, b) => arena[b + GLUE] - arena[a + GLUE] || arena[b + LENGTH] - arena[a + LENGTH]);
    const dropped = new Set(worstFirst.slice(0, worstFirst.length * FORGOTTEN_SHARE));

    this.end = 0;
    this.watches.clear();
    for (const clause of all) {
      const [length, , glue, grace] = arena.subarray(clause, clause + HEADER_CELLS);
      const literals = arena.subarray(clause + HEADER_CELLS, clause + HEADER_CELLS + length);
      spend(length);
      if (dropped.has(clause) || literals.some((literal) => truths[literal] > 0)) continue;
      const moved = this.end;
      this.add(
        literals.filter((literal) => truths[literal] === 0),
        glue,
      );
      arena[moved + GRACE] = Math.max(0, grace - 1);
    }
  }

  /** The place of an unwatched literal that is not false, or -1. */
  private findSpare(clause: number): number {
    const { arena } = this;
    const { truths } = this.assignment;
    const first = clause + HEADER_CELLS;
    const end = first + arena[clause + LENGTH];
    const cursor = first + arena[clause + CURSOR];
    let spare = cursor;
    this.work += 4;
    while (spare < end && truths[arena[spare]] < 0) spare++;
    if (spare === end) {
      spare = first + 2;
      while (spare < cursor && truths[arena[spare]] < 0) spare++;
      if (spare === cursor) return -1;
    }
    arena[clause + CURSOR] = spare - first;
    return spare;
  }
}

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
/** Whether it has been tried for a shorter form. */
const TRIED = 4;
const HEADER_CELLS = 5;

/** Clauses up to this glue are never forgotten. A model's own clauses have none. */
const LASTING_GLUE = 2;
const GOOD_GLUE = 6;
const WORST_GLUE_SHORTENED = 8;
/** In place of the glue of a clause that has a shorter form. */
const REPLACED = -1;
const FORGOTTEN_SHARE = 0.75;
/** About 100 MB. Past it, no learned clause is spared. */
const MOST_CELLS = 25_000_000;

/** The clauses, in one arena, and unit propagation over them. A clause is known by its place there. */
export class Clauses {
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
    arena[clause + TRIED] = 0;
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
    spend((end - watch) >> 1);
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
    const { arena, isCrowded } = this;
    const { truths } = this.assignment;
    const all = this.all();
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
      const [length, , glue, grace, tried] = arena.subarray(clause, clause + HEADER_CELLS);
      const literals = this.literalsOf(clause);
      spend(length);
      if (
        dropped.has(clause) ||
        glue === REPLACED ||
        literals.some((literal) => truths[literal] > 0)
      )
        continue;
      const moved = this.end;
      this.add(
        literals.filter((literal) => truths[literal] === 0),
        glue,
      );
      arena[moved + GRACE] = Math.max(0, grace - 1);
      arena[moved + TRIED] = tried;
    }
  }

  /** The learned clauses that have been useful lately and never tried, the most promising first. */
  worthShortening(): number[] {
    const { arena } = this;
    return this.all()
      .filter(
        (clause) =>
          arena[clause + GLUE] > 0 &&
          arena[clause + GLUE] <= WORST_GLUE_SHORTENED &&
          arena[clause + TRIED] === 0,
      )
      .sort((a, b) => arena[a + GLUE] - arena[b + GLUE] || arena[a + LENGTH] - arena[b + LENGTH]);
  }

  literalsOf(clause: number): Int32Array {
    return this.arena.slice(
      clause + HEADER_CELLS,
      clause + HEADER_CELLS + this.arena[clause + LENGTH],
    );
  }

  /** Takes some of the clause's literals that are enough. The clause itself goes at the next `forget`. */
  replace(clause: number, literals: readonly number[]): void {
    const glue = Math.min(this.arena[clause + GLUE], literals.length - 1);
    this.arena[clause + TRIED] = 1;
    if (literals.length < 2 || literals.length === this.arena[clause + LENGTH]) return;
    const shorter = this.end;
    this.add(literals, glue);
    this.arena[shorter + GRACE] = this.arena[clause + GRACE];
    this.arena[shorter + TRIED] = 1;
    this.arena[clause + GLUE] = REPLACED;
  }

  private all(): number[] {
    const all: number[] = [];
    for (let clause = 0; clause < this.end; clause += HEADER_CELLS + this.arena[clause + LENGTH])
      all.push(clause);
    return all;
  }

  /** The place of an unwatched literal that is not false, or -1. */
  private findSpare(clause: number): number {
    const { arena } = this;
    const { truths } = this.assignment;
    const first = clause + HEADER_CELLS;
    const end = first + arena[clause + LENGTH];
    const cursor = first + arena[clause + CURSOR];
    let spare = cursor;
    spend(4);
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

import { END } from '../domains/domains.ts';
import type { Impasse } from '../propagators/impasse.ts';
import { atomOf, isDenial, NO_LITERAL, not, type Assignment } from './assignment.ts';
import type { Channel } from './channel.ts';
import type { Ladder } from './ladder.ts';
import { Stack } from './stack.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The domains at an earlier time, read from the literals that were true by then. */
export class Recollection implements Impasse {
  supposed = -1;
  /** Where the cited literals go. */
  cited = new Stack();
  private time = 0;
  /** The supposed variable lies from `low` to `high`, and is not `hole`. */
  private low = -END;
  private high = END;
  private hole = END;
  private readonly vocabulary: Vocabulary;
  private readonly assignment: Assignment;
  private readonly channel: Channel;

  constructor(vocabulary: Vocabulary, assignment: Assignment, channel: Channel) {
    this.vocabulary = vocabulary;
    this.assignment = assignment;
    this.channel = channel;
  }

  /** Goes to the moment before `time`, and supposes a literal. `TRUE` supposes nothing. */
  goTo(time: number, supposition: number): this {
    const { subjects, values, isBound } = this.vocabulary;
    const atom = atomOf(supposition);
    const value = values[atom];
    const isDenied = isDenial(supposition);
    this.time = time;
    this.supposed = subjects[atom];
    this.low = isDenied ? -END : value;
    this.hole = isDenied ? value : END;
    if (isBound[atom]) this.high = isDenied ? value - 1 : END;
    else this.high = isDenied ? END : value;
    return this;
  }

  min(variable: number): number {
    const min = this.pastMin(variable);
    return variable === this.supposed ? Math.max(min, this.low) : min;
  }

  max(variable: number): number {
    const max = this.pastMax(variable);
    return variable === this.supposed ? Math.min(max, this.high) : max;
  }

  has(variable: number, value: number): boolean {
    if (this.isSupposedAway(variable, value)) return false;
    const literal = this.vocabulary.findEqual(variable, value);
    if (literal !== NO_LITERAL) return !this.assignment.wasTrue(not(literal), this.time);
    const isInside = value >= this.pastMin(variable) && value <= this.pastMax(variable);
    return isInside && this.vocabulary.allows(variable, value);
  }

  /** Of the literals that were true, the weakest that says so. */
  citeAtLeast(variable: number, min: number): void {
    if (min <= this.channel.floors[variable] || (variable === this.supposed && min <= this.low))
      return;
    const ladder = this.vocabulary.bounds[variable]!;
    let rung = ladder.rungFrom(min);
    while (rung < ladder.values.length && !this.wasTrue(ladder.literals[rung])) rung++;
    this.cite(ladder.literals[rung]);
  }

  citeAtMost(variable: number, max: number): void {
    if (max >= this.channel.ceilings[variable] || (variable === this.supposed && max >= this.high))
      return;
    const ladder = this.vocabulary.bounds[variable]!;
    let rung = ladder.rungFrom(max + 2) - 1;
    while (rung >= 0 && !this.wasTrue(not(ladder.literals[rung]))) rung--;
    this.cite(not(ladder.literals[rung]));
  }

  citeEqual(variable: number, value: number): void {
    if (variable !== this.supposed) return this.cite(this.vocabulary.findEqual(variable, value));
    this.citeAtLeast(variable, value);
    this.citeAtMost(variable, value);
  }

  citeWithout(variable: number, value: number): void {
    if (this.isSupposedAway(variable, value) || !this.vocabulary.allows(variable, value)) return;
    const literal = this.vocabulary.findEqual(variable, value);
    if (literal !== NO_LITERAL) this.cite(not(literal));
    else if (value < this.pastMin(variable)) this.citeAtLeast(variable, value + 1);
    else this.citeAtMost(variable, value - 1);
  }

  /** For a literal that its own variable's other literals imply. Nothing must be supposed. */
  citeDomain(literal: number): void {
    const { subjects, values, isBound, equalities } = this.vocabulary;
    const atom = atomOf(literal);
    const [variable, value] = [subjects[atom], values[atom]];
    const citeHoles = (ladder: Ladder, first: number, last: number): void => {
      for (let rung = ladder.rungFrom(first); ladder.values[rung] <= last; rung++)
        this.cite(not(ladder.literals[rung]));
    };
    if (!isBound[atom]) {
      this.citeAtLeast(variable, value);
      this.citeAtMost(variable, value);
    } else if (isDenial(literal)) {
      const max = this.pastMax(variable);
      this.citeAtMost(variable, max);
      citeHoles(equalities[variable]!, value, max);
    } else {
      const min = this.pastMin(variable);
      this.citeAtLeast(variable, min);
      citeHoles(equalities[variable]!, min, value - 1);
    }
  }

  /** An untrue reason would lead to a wrong answer, so it is never let through. */
  private cite(literal: number): void {
    if (!this.wasTrue(literal)) throw new Error('A propagator gave a reason that did not hold.');
    this.cited.push(literal);
  }

  private wasTrue(literal: number): boolean {
    return this.assignment.wasTrue(literal, this.time);
  }

  private isSupposedAway(variable: number, value: number): boolean {
    return (
      variable === this.supposed && (value < this.low || value > this.high || value === this.hole)
    );
  }

  private pastMin(variable: number): number {
    const floor = this.channel.floors[variable];
    const ladder = this.vocabulary.bounds[variable];
    if (!ladder) return floor;
    let rung = ladder.rungFrom(this.channel.min(variable) + 1) - 1;
    while (rung >= 0 && !this.wasTrue(ladder.literals[rung])) rung--;
    return rung < 0 ? floor : Math.max(floor, ladder.values[rung]);
  }

  private pastMax(variable: number): number {
    const ceiling = this.channel.ceilings[variable];
    const ladder = this.vocabulary.bounds[variable];
    if (!ladder) return ceiling;
    const { values, literals } = ladder;
    let rung = ladder.rungFrom(this.channel.max(variable) + 1);
    while (rung < values.length && !this.wasTrue(not(literals[rung]))) rung++;
    return rung < values.length ? Math.min(ceiling, values[rung] - 1) : ceiling;
  }
}

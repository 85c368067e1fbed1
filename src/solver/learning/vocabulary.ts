import { placeFrom } from '../../base/ascending.ts';
import { spend } from '../../base/watch.ts';
import type { Variable } from '../model.ts';
import { Relation, type Fact } from '../observer.ts';
import { atomOf, isDenial, NO_LITERAL, type Assignment } from './assignment.ts';
import { Ladder } from './ladder.ts';

/** A variable's literals `x = v` are all made at the start if it spans no more, until the total is spent. */
const WIDEST_LISTED = 512;
const MOST_LISTED = 1_500_000;

/**
 * What the atoms say: `x = v`, or `x >= v`. Those of a narrow variable's values are listed, one after
 * another. All others are made when they are first needed, which must be while they are open.
 */
export class Vocabulary {
  /** By atom. The first is the one that is always true. */
  readonly subjects = [-1];
  readonly values = [0];
  readonly isBound = [false];

  /** By variable: the literal of its least value, or `NO_LITERAL` if it is not listed. */
  readonly firsts: Int32Array;
  readonly mins: Int32Array;
  readonly spans: Int32Array;
  /** Only for variables that are tracked: that have a domain for propagators to read. */
  readonly equalities: (Ladder | undefined)[];
  readonly bounds: (Ladder | undefined)[];

  private readonly variables: readonly Variable[];
  private readonly assignment: Assignment;

  constructor(variables: readonly Variable[], assignment: Assignment) {
    this.variables = variables;
    this.assignment = assignment;
    this.mins = Int32Array.from(variables, ({ min }) => min);
    this.spans = Int32Array.from(variables, ({ min, max }) => Math.max(0, max - min + 1));
    this.equalities = variables.map(() => undefined);
    this.bounds = variables.map(() => undefined);
    this.firsts = this.spans.map((span, variable) => {
      const fits = span <= WIDEST_LISTED && assignment.atomCount < MOST_LISTED;
      return fits || span <= 1
        ? this.addAtoms(variable, this.mins[variable], span, false)
        : NO_LITERAL;
    });
    this.firsts.forEach((first, variable) => {
      if (first === NO_LITERAL) this.track(variable);
    });
  }

  /** Call it before the search begins. */
  track(variable: number): void {
    if (this.bounds[variable]) return;
    const equalities = new Ladder();
    this.listed(variable).forEach((literal, rank) =>
      equalities.add(this.mins[variable] + rank, literal),
    );
    this.equalities[variable] = equalities;
    this.bounds[variable] = new Ladder();
  }

  listed(variable: number): number[] {
    const first = this.firsts[variable];
    const length = first === NO_LITERAL ? 0 : this.spans[variable];
    spend(length);
    return Array.from({ length }, (_, rank) => first + 2 * rank);
  }

  /** Whether the model gives the variable this value. */
  allows(variable: number, value: number): boolean {
    const { min, max, values } = this.variables[variable];
    return values ? values[placeFrom(values, value)] === value : value >= min && value <= max;
  }

  /** The literal `x = v`, or `NO_LITERAL` if it has not been made. */
  findEqual(variable: number, value: number): number {
    const first = this.firsts[variable];
    if (first === NO_LITERAL) return this.equalities[variable]!.literalAt(value);
    const rank = value - this.mins[variable];
    return rank >= 0 && rank < this.spans[variable] ? first + 2 * rank : NO_LITERAL;
  }

  equal(variable: number, value: number): number {
    const known = this.findEqual(variable, value);
    return known === NO_LITERAL ? this.addRung(variable, value, false) : known;
  }

  atLeast(variable: number, value: number): number {
    const known = this.bounds[variable]!.literalAt(value);
    return known === NO_LITERAL ? this.addRung(variable, value, true) : known;
  }

  factOf(literal: number): Fact {
    const atom = atomOf(literal);
    const [variable, value] = [this.subjects[atom], this.values[atom]];
    if (this.isBound[atom])
      return [variable, isDenial(literal) ? Relation.atMost : Relation.above, value - 1];
    return [variable, isDenial(literal) ? Relation.different : Relation.equal, value];
  }

  private addRung(variable: number, value: number, isBound: boolean): number {
    const literal = this.addAtoms(variable, value, 1, isBound);
    (isBound ? this.bounds : this.equalities)[variable]!.add(value, literal);
    return literal;
  }

  private addAtoms(variable: number, first: number, count: number, isBound: boolean): number {
    const literal = this.assignment.addAtoms(count);
    spend(10 * count);
    for (let value = first; value < first + count; value++) {
      this.subjects.push(variable);
      this.values.push(value);
      this.isBound.push(isBound);
    }
    return literal;
  }
}

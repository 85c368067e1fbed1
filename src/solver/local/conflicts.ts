import { enforce } from '../../base/limits.ts';
import { spend } from '../../base/watch.ts';
import { satisfies } from '../check.ts';
import { incidenceOf, type Incidence } from '../incidence.ts';
import { sizeOf, valueAt, type Constraint, type Model, type Variable } from '../model.ts';
import type { Random } from '../random.ts';
import { slotsOf } from '../slots.ts';

/** A slot's number must fit an Int32Array. */
const MOST_SLOTS = 2 ** 31 - 1;

/**
 * A value for every variable, with its conflicts kept up to date as values change. A conflict is a
 * pair that clashes in an `alldifferent`, or any other constraint that does not hold.
 */
export class Conflicts {
  readonly variables: readonly Variable[];
  readonly values: Int32Array;
  total = 0;

  /** A variable's entries say where its value lands in `tallies`: at the value plus `origins[entry]`. */
  private readonly starts: Int32Array;
  private readonly origins: Int32Array;
  private readonly tallies: Uint16Array;
  /** The exclusive or of the variables in each slot, which names the one that is there alone. */
  private readonly occupants: Int32Array;

  private readonly others: Constraint[];
  private readonly otherIncidence?: Incidence;
  private readonly broken: Uint8Array;

  /** Every movable variable that is in conflict, and some that no longer are. */
  private readonly suspects: number[] = [];
  private readonly isSuspect: Uint8Array;
  private isFilled = false;
  private costs = new Int32Array();

  constructor({ variables, constraints }: Model) {
    const distinct = constraints.filter((constraint) => constraint.type === 'alldifferent');
    this.variables = variables;
    this.values = new Int32Array(variables.length);
    this.isSuspect = new Uint8Array(variables.length);

    let slotCount = 0;
    const shifts = distinct.map((constraint) => {
      const { shifts, count } = slotsOf(constraint, variables);
      for (let place = 0; place < shifts.length; place++) shifts[place] += slotCount;
      slotCount += count;
      return shifts;
    });
    enforce(slotCount, MOST_SLOTS, 'values under alldifferent, for local search,');
    const { starts, owners, positions } = incidenceOf(variables.length, distinct);
    for (let entry = 0; entry < owners.length; entry++) {
      spend(1);
      positions[entry] = shifts[owners[entry]][positions[entry]];
    }
    this.starts = starts;
    this.origins = positions;
    this.tallies = new Uint16Array(slotCount);
    this.occupants = new Int32Array(slotCount);

    this.others = constraints.filter(({ type }) => type !== 'alldifferent');
    this.broken = new Uint8Array(this.others.length);
    if (this.others.length > 0) {
      this.otherIncidence = incidenceOf(
        variables.length,
        this.others.map(({ scope }) => ({ scope: [...new Set(scope)] })),
      );
    }
  }

  /** Gives each variable in turn the value that `choose` picks, which may ask about `clashes`. */
  fill(order: Int32Array, choose: (variable: number) => number): void {
    if (this.isFilled) this.vacate();
    this.isFilled = true;
    this.broken.fill(0);
    this.total = 0;
    for (const variable of order) this.arrive(variable, choose(variable));
    this.others.forEach((_, index) => this.recheck(index));
  }

  move(variable: number, value: number): void {
    const { origins, tallies, occupants } = this;
    for (let entry = this.starts[variable]; entry < this.starts[variable + 1]; entry++) {
      const slot = this.values[variable] + origins[entry];
      this.total -= --tallies[slot];
      occupants[slot] ^= variable;
    }
    this.arrive(variable, value);
    for (const index of this.othersOn(variable)) this.recheck(index);
  }

  /** How many variables stand where this value would land, the variable itself included. */
  clashes(variable: number, value: number): number {
    const { origins, tallies } = this;
    const end = this.starts[variable + 1];
    spend(1 + end - this.starts[variable]);
    let count = 0;
    for (let entry = this.starts[variable]; entry < end; entry++)
      count += tallies[value + origins[entry]];
    return count;
  }

  /** The conflicts that the variable would be in with this value. */
  conflictsWith(variable: number, value: number): number {
    const { values } = this;
    const current = values[variable];
    let count = this.clashes(variable, value);
    if (value === current) count -= this.starts[variable + 1] - this.starts[variable];
    if (!this.otherIncidence) return count;
    values[variable] = value;
    for (const index of this.othersOn(variable))
      if (!satisfies(this.others[index], values)) count++;
    values[variable] = current;
    return count;
  }

  /** `conflictsWith` for each of a variable's values in turn. The array is reused by the next call. */
  conflictsByRank(variable: number): Int32Array {
    const domain = this.variables[variable];
    const size = sizeOf(domain);
    if (this.costs.length < size) this.costs = new Int32Array(size);
    const { costs, tallies } = this;
    if (domain.values || this.otherIncidence) {
      for (let rank = 0; rank < size; rank++)
        costs[rank] = this.conflictsWith(variable, valueAt(domain, rank));
      return costs;
    }
    // One straight pass for each constraint is several times faster on a million values.
    spend(size);
    costs.fill(0, 0, size);
    for (let entry = this.starts[variable]; entry < this.starts[variable + 1]; entry++) {
      spend(size);
      const first = domain.min + this.origins[entry];
      for (let rank = 0; rank < size; rank++) costs[rank] += tallies[first + rank];
      costs[this.values[variable] - domain.min]--;
    }
    return costs;
  }

  /** A movable variable that is in conflict, or -1 if there is none. */
  pickConflicted(random: Random): number {
    while (this.suspects.length > 0) {
      const index = random.below(this.suspects.length);
      if (!this.acquit(index)) return this.suspects[index];
    }
    return -1;
  }

  /** All of them. The list changes with the next move. */
  conflicted(): readonly number[] {
    for (let index = this.suspects.length - 1; index >= 0; index--) this.acquit(index);
    return this.suspects;
  }

  /** Visits only the slots in use, as those of wide domains take no memory until they are touched. */
  private vacate(): void {
    const { starts, origins, values } = this;
    for (let variable = 0; variable < values.length; variable++) {
      spend(1);
      for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
        const slot = values[variable] + origins[entry];
        this.tallies[slot] = this.occupants[slot] = 0;
      }
    }
  }

  private arrive(variable: number, value: number): void {
    const { origins, tallies, occupants } = this;
    spend(1 + this.starts[variable + 1] - this.starts[variable]);
    this.values[variable] = value;
    for (let entry = this.starts[variable]; entry < this.starts[variable + 1]; entry++) {
      const slot = value + origins[entry];
      const present = tallies[slot]++;
      if (present === 1) this.suspect(occupants[slot]);
      if (present >= 1) this.suspect(variable);
      this.total += present;
      occupants[slot] ^= variable;
    }
  }

  private othersOn(variable: number): Iterable<number> {
    const { starts, owners } = this.otherIncidence ?? {};
    return owners?.subarray(starts![variable], starts![variable + 1]) ?? [];
  }

  private recheck(index: number): void {
    const broken = Number(!satisfies(this.others[index], this.values));
    this.total += broken - this.broken[index];
    this.broken[index] = broken;
    if (broken) for (const variable of this.others[index].scope) this.suspect(variable);
  }

  private suspect(variable: number): void {
    if (this.isSuspect[variable] || sizeOf(this.variables[variable]) === 1) return;
    this.isSuspect[variable] = 1;
    this.suspects.push(variable);
  }

  /** Drops a suspect that is in no conflict, and returns whether it did. */
  private acquit(index: number): boolean {
    const { suspects } = this;
    const variable = suspects[index];
    if (this.conflictsWith(variable, this.values[variable]) > 0) return false;
    this.isSuspect[variable] = 0;
    suspects[index] = suspects[suspects.length - 1];
    suspects.pop();
    return true;
  }
}

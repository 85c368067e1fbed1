import { InputError } from '../base/input-error.ts';
import { number } from '../base/words.ts';
import {
  decisionCount,
  offsetAt,
  sizeOf,
  valuesOf,
  type Model,
  type Pair,
} from '../solver/model.ts';

const MOST_CANDIDATES = 1_000_000;

/** The candidates for one variable, or for one value within one `alldifferent`. At most one holds. */
export type Group = { readonly members: number[] } & (
  | { readonly variable: number; readonly constraint?: undefined }
  /** `value` includes the constraint's offsets. */
  | { readonly constraint: number; readonly value: number }
);

/**
 * A model as a person sees it: candidates, each alive or not, and the variables that have been
 * filled in. Candidates and groups are numbered, and a variable's group has the variable's number.
 */
export class Position {
  readonly model: Model;
  readonly pairs: Pair[] = [];
  readonly groups: Group[] = [];
  readonly groupsOf: number[][] = [];
  /** For each constraint, the groups of its values. */
  readonly valueGroups: number[][];
  readonly alive: Uint8Array;
  /** How many of each group are alive. */
  readonly counts: Int32Array;
  /** For each group, its candidate that has been filled in, or -1. */
  readonly filled: Int32Array;
  private readonly byValue: Map<number, number>[] = [];

  constructor(model: Model) {
    refuseIfTooLarge(model);
    this.model = model;
    model.variables.forEach((variable, index) => this.addVariable(index, valuesOf(variable)));
    this.valueGroups = model.constraints.map((_, index) => this.addValueGroups(index));
    this.alive = new Uint8Array(this.pairs.length);
    this.counts = new Int32Array(this.groups.length);
    this.filled = new Int32Array(this.groups.length);
    this.reset();
  }

  private addVariable(variable: number, values: readonly number[]): void {
    const members = values.map((value) => {
      this.groupsOf.push([variable]);
      return this.pairs.push([variable, value]) - 1;
    });
    this.groups.push({ variable, members });
    this.byValue.push(new Map(values.map((value, index) => [value, members[index]])));
  }

  private addValueGroups(index: number): number[] {
    const constraint = this.model.constraints[index];
    if (constraint.type !== 'alldifferent') return [];
    const groups = new Map<number, number>();
    constraint.scope.forEach((variable, place) => {
      for (const candidate of this.groups[variable].members) {
        const value = this.pairs[candidate][1] + offsetAt(constraint, place);
        if (!groups.has(value))
          groups.set(value, this.groups.push({ constraint: index, value, members: [] }) - 1);
        this.groups[groups.get(value)!].members.push(candidate);
        this.groupsOf[candidate].push(groups.get(value)!);
      }
    });
    return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
  }

  reset(): void {
    this.alive.fill(1);
    this.filled.fill(-1);
    this.groups.forEach(({ members }, group) => (this.counts[group] = members.length));
  }

  candidateOf([variable, value]: Pair): number | undefined {
    return this.byValue[variable].get(value);
  }

  allows(pair: Pair): boolean {
    return this.alive[this.candidateOf(pair) ?? -1] === 1;
  }

  remove(candidate: number | undefined): void {
    if (candidate === undefined || !this.alive[candidate]) return;
    this.alive[candidate] = 0;
    for (const group of this.groupsOf[candidate]) this.counts[group]--;
  }

  /** Fills a value in, and removes what that rules out. If it clashes, a variable is left empty. */
  place(pair: Pair): void {
    const candidate = this.candidateOf(pair);
    for (const group of candidate === undefined ? [pair[0]] : this.groupsOf[candidate]) {
      this.filled[group] = candidate ?? -1;
      for (const other of this.groups[group].members) if (other !== candidate) this.remove(other);
    }
  }

  apply({ place, remove }: { place: readonly Pair[]; remove: readonly Pair[] }): void {
    for (const pair of remove) this.remove(this.candidateOf(pair));
    for (const pair of place) this.place(pair);
  }

  living(group: number): number[] {
    return this.groups[group].members.filter((candidate) => this.alive[candidate]);
  }

  pairsOf(candidates: Iterable<number>): Pair[] {
    return Array.from(candidates, (candidate) => this.pairs[candidate]);
  }

  valuesOf(variable: number): number[] {
    return this.living(variable).map((candidate) => this.pairs[candidate][1]);
  }

  isOpen(group: number): boolean {
    return this.filled[group] < 0;
  }

  get isSolved(): boolean {
    return this.filled
      .subarray(0, decisionCount(this.model))
      .every((candidate) => candidate >= 0 && this.alive[candidate]);
  }

  openVariables(constraint?: number): number[] {
    const variables =
      constraint === undefined
        ? this.model.variables.keys()
        : this.model.constraints[constraint].scope;
    return [...variables].filter((variable) => this.isOpen(variable));
  }

  /** The values of an `alldifferent` that are not yet taken and still have somewhere to go. */
  openValues(constraint: number): number[] {
    return this.valueGroups[constraint].filter(
      (group) => this.isOpen(group) && this.counts[group] > 0,
    );
  }

  /** As `openValues`, if there are no more of them than variables, so that each must be used. */
  neededValues(constraint: number): number[] {
    const values = this.openValues(constraint);
    return values.length > 0 && values.length <= this.openVariables(constraint).length
      ? values
      : [];
  }

  /** The open groups in which exactly one candidate holds. */
  neededGroups(): number[] {
    return this.openVariables().concat(
      this.valueGroups.flatMap((_, constraint) => this.neededValues(constraint)),
    );
  }

  /** The group in which a candidate competes for its value within `constraint`. */
  valueGroupOf(candidate: number, constraint: number): number {
    return this.groupsOf[candidate].find((group) => this.groups[group].constraint === constraint)!;
  }

  /** A filled-in candidate of another variable that rules this one out, if there is one. */
  blockerOf(candidate: number): number | undefined {
    const [variable] = this.pairs[candidate];
    if (!this.isOpen(variable)) return undefined;
    return this.groupsOf[candidate].map((group) => this.filled[group]).find((other) => other >= 0);
  }
}

function refuseIfTooLarge({ variables }: Model): void {
  const total = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
  if (total <= MOST_CANDIDATES) return;
  throw new InputError(
    `${number(total)} candidates is past the limit of ${number(MOST_CANDIDATES)} for hints.`,
  );
}

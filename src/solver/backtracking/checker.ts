import { spend } from '../../base/watch.ts';
import { satisfies } from '../check.ts';
import { incidenceOf, type Incidence } from '../incidence.ts';
import { offsetAt, valuesOf, type Constraint, type Model } from '../model.ts';
import { optionsBetween, type Options } from './options.ts';

/** One consistency check on a variable: all constraints with one other variable, or one wider constraint. */
export interface Check {
  readonly others: readonly number[];
  /** From `alldifferent`: what the variable's value less the other's may not be. */
  readonly differences: number[];
  readonly constraints: Constraint[];
}

/** A model as the backtracking family sees it: values to try, and checks to count. */
export class Checker {
  readonly model: Model;
  readonly values: Int32Array;
  checks = 0;
  private readonly incidence: Incidence;
  private readonly checksByVariable: Check[][] = [];

  constructor(model: Model) {
    this.model = model;
    this.values = new Int32Array(model.variables.length);
    this.incidence = incidenceOf(model.variables.length, model.constraints);
  }

  /** The constraints on one variable alone, as a test of a value. They are not counted as checks. */
  ownTestOf(variable: number): ((value: number) => boolean) | undefined {
    const own = this.constraintsOn(variable).filter(({ scope }) =>
      scope.every((other) => other === variable),
    );
    if (own.length === 0) return undefined;
    return (value) => own.every((constraint) => satisfies(constraint, { [variable]: value }));
  }

  /** The values that pass `ownTestOf`. */
  domainOf(variable: number): Options {
    const domain = this.model.variables[variable];
    const passes = this.ownTestOf(variable);
    if (passes) return valuesOf(domain).filter(passes);
    return domain.values ?? optionsBetween(domain.min, domain.max);
  }

  /** Built on first use, since a search may never get as far as most variables. */
  checksOn(variable: number): Check[] {
    return (this.checksByVariable[variable] ??= this.buildChecks(variable));
  }

  /** The variable and the check's others must have their values in `values`. */
  passes(variable: number, { others, differences, constraints }: Check): boolean {
    const { values } = this;
    this.checks++;
    spend(1);
    if (differences.includes(values[variable] - values[others[0]])) return false;
    return (
      constraints.length === 0 || constraints.every((constraint) => satisfies(constraint, values))
    );
  }

  /** A constraint that the values of these variables break between them. */
  brokenAmong(variables: readonly number[]): Constraint {
    const isBroken = (constraint: Constraint): boolean => {
      const places = [...constraint.scope.keys()].filter((place) =>
        variables.includes(constraint.scope[place]),
      );
      if (constraint.type !== 'alldifferent')
        return places.length === constraint.scope.length && !satisfies(constraint, this.values);
      return (
        new Set(
          places.map((place) => this.values[constraint.scope[place]] + offsetAt(constraint, place)),
        ).size < places.length
      );
    };
    return this.constraintsOn(variables[0]).find(isBroken)!;
  }

  private constraintsOn(variable: number): Constraint[] {
    const { starts, owners } = this.incidence;
    spend(starts[variable + 1] - starts[variable]);
    return Array.from(
      new Set(owners.subarray(starts[variable], starts[variable + 1])),
      (owner) => this.model.constraints[owner],
    );
  }

  /** As `checksOn`, for a caller that keeps only some of them. */
  buildChecks(variable: number): Check[] {
    const pairs = new Map<number, Check>();
    const pairWith = (other: number): Check => {
      if (!pairs.has(other))
        pairs.set(other, { others: [other], differences: [], constraints: [] });
      return pairs.get(other)!;
    };
    const wider: Check[] = [];
    for (const constraint of this.constraintsOn(variable)) {
      spend(constraint.scope.length);
      if (constraint.type === 'alldifferent') {
        const own = offsetAt(constraint, constraint.scope.indexOf(variable));
        constraint.scope.forEach((other, place) => {
          if (other !== variable)
            pairWith(other).differences.push(offsetAt(constraint, place) - own);
        });
        continue;
      }
      const others = [...new Set(constraint.scope)].filter((other) => other !== variable);
      if (others.length === 1) pairWith(others[0]).constraints.push(constraint);
      else if (others.length > 1)
        wider.push({ others, differences: [], constraints: [constraint] });
    }
    return [...pairs.values()].sort((a, b) => a.others[0] - b.others[0]).concat(wider);
  }
}

import { valuesOf, variableOver, type Model } from '../solver/model.ts';
import { keepingIn, Run } from '../solver/run.ts';
import { search } from '../solver/solve.ts';
import { unfolded, type StatedModel } from '../solver/stated.ts';

export const PATIENCE_SECONDS = 2;
/** For a search that a hint can do without, as it already has a solution to go by. */
const GLANCE_SECONDS = 0.2;
const REMEMBERED = 8;

/** Whether a variable may take a value. */
export type Restriction = (variable: number, value: number) => boolean;

export interface Completions {
  solutions: number[][];
  /** There are no others. */
  complete: boolean;
}

/** Answers whether a position can be completed. Hints use it to check themselves, never as a reason. */
export class Oracle {
  private readonly model: Model;
  private known: Completions;

  /** `known` is what solving the puzzle as given found. */
  constructor(model: StatedModel, known: Completions) {
    this.model = unfolded(model);
    this.known = known;
  }

  get puzzleHasNone(): boolean {
    return this.known.complete && this.known.solutions.length === 0;
  }

  /** The puzzle's solution, if it has exactly one. */
  get unique(): number[] | undefined {
    return this.known.complete && this.known.solutions.length === 1
      ? this.known.solutions[0]
      : undefined;
  }

  /** At least `limit` solutions within a restriction, if there are that many and time allows. */
  completions(allowed: Restriction, limit: number, seconds = PATIENCE_SECONDS): Completions {
    const fitting = this.known.solutions.filter((solution) =>
      solution.every((value, variable) => allowed(variable, value)),
    );
    if (this.known.complete || fitting.length >= limit)
      return { solutions: fitting, complete: this.known.complete };

    const variables = this.model.variables.map((variable, index) =>
      variable.auxiliary
        ? variable
        : variableOver(
            variable.name,
            valuesOf(variable).filter((value) => allowed(index, value)),
          ),
    );
    const solutions: number[][] = [];
    const run = new Run(
      { algorithm: 'auto', limit, timeout: fitting.length > 0 ? GLANCE_SECONDS : seconds, seed: 1 },
      { onSolution: keepingIn(solutions) },
    );
    search({ ...this.model, variables }, run);
    const distinct = new Map(
      [...solutions, ...this.known.solutions].map((solution) => [String(solution), solution]),
    );
    this.known = { solutions: [...distinct.values()].slice(0, REMEMBERED), complete: false };
    return {
      solutions: solutions.length >= fitting.length ? solutions : fitting,
      complete: run.complete,
    };
  }

  /** Only true when a solution is soon found. */
  readilyAllows(allowed: Restriction): boolean {
    return this.completions(allowed, 1, GLANCE_SECONDS).solutions.length > 0;
  }

  /** Only true when it has been proved. */
  rulesOut(allowed: Restriction): boolean {
    const { solutions, complete } = this.completions(allowed, 1);
    return complete && solutions.length === 0;
  }
}

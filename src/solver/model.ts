/** An integer variable. Its domain is `values` if they are listed, else all of `min..max`. */
export interface Variable {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly values?: readonly number[];
  /** Introduced to state a constraint. Never branched on, and not part of a solution. */
  readonly auxiliary?: boolean;
}

interface Labelled {
  /** What the puzzle calls this constraint, such as "row 3". */
  readonly label: string;
  /** Indices into the model's variables. */
  readonly scope: readonly number[];
}

/** Every `scope[i] + offsets[i]` differs from the others. Offsets default to zero. */
export interface AllDifferent extends Labelled {
  readonly type: 'alldifferent';
  readonly offsets?: readonly number[];
}

/** The first variable of the scope equals the largest of the rest. */
export interface Maximum extends Labelled {
  readonly type: 'maximum';
}

export type Constraint = AllDifferent | Maximum;

export interface Objective {
  readonly sense: 'minimise' | 'maximise';
  readonly variable: number;
}

/** A problem as plain data. Auxiliary variables come last, and the others determine them. */
export interface Model {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
  readonly objective?: Objective;
  /** Where the puzzle numbers its values differently: the puzzle's number for each value. */
  readonly relabel?: readonly number[];
}

/** A variable over `values`, which must be ascending. With none, the model has no solution. */
export function variableOver(name: string, values: readonly number[]): Variable {
  return { name, min: values[0] ?? 1, max: values.at(-1) ?? 0, values };
}

export function valuesOf({ min, max, values }: Variable): readonly number[] {
  return values ?? range(min, max);
}

/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const values: number[] = [];
  for (let value = first; value <= last; value++) values.push(value);
  return values;
}

/** How many variables a solution lists. */
export function decisionCount({ variables }: Model): number {
  return variables.findLastIndex((variable) => !variable.auxiliary) + 1;
}

export function offsetAt(constraint: AllDifferent, position: number): number {
  return constraint.offsets?.[position] ?? 0;
}

/** One value of one variable. */
export type Pair = readonly [variable: number, value: number];

import { satisfies } from './check.ts';
import { decisionCount, type Constraint, type Model, type Variable } from './model.ts';

/** A constraint together with the auxiliary variables that it takes to state it. */
export interface Compound {
  readonly type: 'compound';
  readonly label: string;
  readonly scope: readonly number[];
  /** Its parts number the scope from zero, and then these. */
  readonly auxiliaries: readonly Variable[];
  /** The definitions, each after those that it rests on, and last the constraint itself. */
  readonly parts: readonly Constraint[];
}

export type Statement = Constraint | Compound;

/** A model as a person stated it, with no auxiliary variable in sight. */
export interface StatedModel {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Statement[];
}

/** Folds each definition into the constraints that rest on it. The objective is left out. */
export function stated(model: Model): StatedModel {
  const own = decisionCount(model);
  const definitions = definitionsIn(model.constraints);
  const fold = (constraint: Constraint): Statement => {
    if (constraint.scope.every((variable) => variable < own)) return constraint;
    const reached = [...reachedFrom(constraint.scope, definitions)].sort((a, b) => a - b);
    const visible = reached.filter((variable) => variable < own);
    const hidden = reached.slice(visible.length);
    // A constraint on constants alone still needs a variable to hang from.
    const scope = visible.length > 0 ? visible : [0];
    const places = new Map([...scope, ...hidden].map((variable, place) => [variable, place]));
    const parts = [...hidden.flatMap((variable) => definitions.get(variable) ?? []), constraint];
    return {
      type: 'compound',
      label: constraint.label,
      scope,
      auxiliaries: hidden.map((variable) => model.variables[variable]),
      parts: parts.map((part) => renumbered(part, (variable) => places.get(variable)!)),
    };
  };
  return {
    variables: model.variables.slice(0, own),
    constraints: model.constraints.filter(({ serves }) => serves === undefined).map(fold),
  };
}

/** The same problem in the form that the solver takes. */
export function unfolded(model: StatedModel): Model {
  const variables = [...model.variables];
  const constraints = model.constraints.flatMap((statement) => {
    if (statement.type !== 'compound') return statement;
    const places = [...statement.scope];
    for (const auxiliary of statement.auxiliaries) {
      places.push(variables.length);
      variables.push(auxiliary);
    }
    return statement.parts.map((part) => renumbered(part, (place) => places[place]));
  });
  return { variables, constraints };
}

/** As `satisfies`, working out the auxiliary variables on the way. */
export function holds(statement: Statement, values: Readonly<Record<number, number>>): boolean {
  if (statement.type !== 'compound') return satisfies(statement, values);
  const { scope, auxiliaries, parts } = statement;
  // An auxiliary variable without a definition is a constant.
  const local = [
    ...scope.map((variable) => values[variable]),
    ...auxiliaries.map(({ min }) => min),
  ];
  for (const definition of parts.slice(0, -1))
    local[definition.scope[0]] = resultOf(definition, local);
  return satisfies(parts.at(-1)!, local);
}

/** By the variable that each defines. */
function definitionsIn(constraints: readonly Constraint[]): Map<number, Constraint> {
  const definitions = constraints.filter(({ serves }) => serves !== undefined);
  return new Map(definitions.map((definition) => [definition.scope[0], definition]));
}

/** The variables of `scope`, and all that their definitions rest on. */
export function reachedFrom(
  scope: readonly number[],
  definitions: ReadonlyMap<number, Constraint>,
): Set<number> {
  const reached = new Set(scope);
  for (const variable of reached)
    for (const operand of definitions.get(variable)?.scope ?? []) reached.add(operand);
  return reached;
}

export function renumbered<S extends Statement>(
  statement: S,
  numberOf: (variable: number) => number,
): S {
  return { ...statement, scope: statement.scope.map(numberOf) };
}

function resultOf(definition: Constraint, values: readonly number[]): number {
  const operands = definition.scope.slice(1).map((variable) => values[variable]);
  switch (definition.type) {
    case 'maximum':
      return operands.reduce((a, b) => Math.max(a, b));
    case 'count':
      return operands.filter((value) => value === definition.value).length;
    case 'linear': {
      const [own, ...factors] = definition.coefficients;
      const rest = operands.reduce((sum, value, place) => sum + factors[place] * value, 0);
      return (definition.constant - rest) / own;
    }
    default:
      throw new Error(`A constraint of type ${definition.type} defines no variable.`);
  }
}

import { spend } from '../base/watch.ts';
import { offsetAt, type Constraint, type Linear } from './model.ts';

/** Whether a constraint holds. Every variable of its scope must have its value in `values`. */
export function satisfies(
  constraint: Constraint,
  values: Readonly<Record<number, number>>,
): boolean {
  const own = constraint.scope.map((variable) => values[variable]);
  spend(own.length);
  switch (constraint.type) {
    case 'alldifferent':
      return (
        new Set(own.map((value, place) => value + offsetAt(constraint, place))).size === own.length
      );
    case 'linear': {
      const sum = own.reduce(
        (total, value, place) => total + constraint.coefficients[place] * value,
        0,
      );
      return compares(sum, constraint.relation, constraint.constant);
    }
    case 'table':
      spend(constraint.tuples.length);
      return constraint.tuples.some((tuple) => tuple.every((value, place) => value === own[place]));
    case 'count': {
      const [min, max] = constraint.within ?? [own[0], own[0]];
      const count = own
        .slice(constraint.within ? 0 : 1)
        .filter((value) => value === constraint.value).length;
      return count >= min && count <= max;
    }
    case 'distinct-sum':
      return (
        new Set(own).size === own.length && own.reduce((a, b) => a + b, 0) === constraint.total
      );
    case 'precedence':
      return [...new Set(own)]
        .filter((value) => constraint.values.includes(value))
        .every((value, rank) => value === constraint.values[rank]);
    case 'maximum':
      return own[0] === own.slice(1).reduce((a, b) => Math.max(a, b));
  }
}

export function compares(left: number, relation: Linear['relation'], right: number): boolean {
  return relation === '<=' ? left <= right : (left === right) === (relation === '=');
}

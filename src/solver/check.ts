import { offsetAt, type Constraint } from './model.ts';

/** Whether a constraint holds. Every variable of its scope must have its value in `values`. */
export function satisfies(constraint: Constraint, values: ArrayLike<number>): boolean {
  const own = constraint.scope.map((variable) => values[variable]);
  switch (constraint.type) {
    case 'alldifferent':
      return (
        new Set(own.map((value, place) => value + offsetAt(constraint, place))).size === own.length
      );
    case 'maximum':
      return own[0] === own.slice(1).reduce((a, b) => Math.max(a, b));
  }
}

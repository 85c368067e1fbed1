import { spend } from '../../base/watch.ts';
import type { Model } from '../model.ts';
import type { Random } from '../random.ts';
import type { ValueOrder, VariableOrder } from '../settings.ts';
import { listed, reversed, type Options } from './options.ts';

/**
 * Scores a variable with `size` values left: the lowest goes first, and ties go to the lowest index.
 */
export function variableScore(
  order: VariableOrder,
  { variables, constraints }: Model,
  random: Random,
): (variable: number, size: number) => number {
  if (order === 'first-fail') return (_, size) => size;
  if (order === 'input-order') return () => 0;
  if (order === 'random') {
    const ranks = random.shuffled([...variables.keys()]);
    return (variable) => ranks[variable];
  }
  const degrees = new Float64Array(variables.length);
  for (const { scope } of constraints)
    for (const variable of scope) degrees[variable] += scope.length - 1;
  return (variable, size) => size / (degrees[variable] || Number.EPSILON);
}

/** `options` is ascending. */
export function inValueOrder(order: ValueOrder, options: Options, random: Random): Options {
  if (order === 'max') return reversed(options);
  if (order !== 'random' && order !== 'middle') return options;
  spend(options.length);
  const values = listed(options);
  if (order === 'random') return random.shuffled(values);
  const middle = (values[0] + values.at(-1)!) / 2;
  return values.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
}

/** Givens come first, or a search would thrash against ones that it has yet to meet. Auxiliaries come last. */
export function stageOf({ variables }: Model, variable: number): number {
  const { min, max, auxiliary } = variables[variable];
  return min >= max ? 0 : auxiliary ? 2 : 1;
}

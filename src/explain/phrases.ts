import { list } from '../base/words.ts';
import type { Pair } from '../solver/model.ts';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

export function spelled(amount: number): string {
  return NUMBER_WORDS[amount] ?? String(amount);
}

/**
 * "A and B cannot be 1 or 2, and C cannot be 3": variables that lose the same values share a clause.
 */
export function exclusions(
  pairs: readonly Pair[],
  name: (variable: number) => string,
  clause: (values: number[]) => string,
): string {
  const lost = [...Map.groupBy(pairs, ([variable]) => variable)]
    .sort(([a], [b]) => a - b)
    .map(([variable, own]) => ({
      variable,
      ending: clause(own.map(([, value]) => value).sort((a, b) => a - b)),
    }));
  const clauses = [...Map.groupBy(lost, ({ ending }) => ending)].map(
    ([ending, sharing]) => `${list(sharing.map(({ variable }) => name(variable)))} ${ending}`,
  );
  return clauses.length <= 1
    ? clauses.join('')
    : `${clauses.slice(0, -1).join(', ')}, and ${clauses.at(-1)}`;
}

/** The name of a Hall set's rule, the same in every kind. */
export function hallRule(size: number, hidden: boolean): string {
  const name = ['pair', 'triple', 'quad'][size - 2];
  return name ? `${hidden ? 'hidden' : 'naked'}-${name}` : 'hall-set';
}

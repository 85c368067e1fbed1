/** What a search has learned from a failure, in the puzzle's words. */
import { count, list } from '../base/words.ts';
import { valuesOf, type Model } from '../solver/model.ts';
import { Relation, SIGNS, type Fact } from '../solver/observer.ts';

const MOST_FACTS_TOLD = 6;

export function describeLesson(
  model: Model,
  lesson: readonly Fact[],
  mustImprove: boolean,
): string {
  if (lesson.length === 0)
    return `No guess is left to blame, so there is no ${mustImprove ? 'better ' : ''}solution.`;
  const alike = Map.groupBy(lesson, ([variable, relation]) => `${variable} ${relation}`);
  const facts = [...alike.values()].flatMap((group) => describeAlike(model, group));
  const told =
    facts.length <= MOST_FACTS_TOLD
      ? facts
      : [
          ...facts.slice(0, MOST_FACTS_TOLD - 2),
          count(facts.length - MOST_FACTS_TOLD + 1, 'more fact'),
          facts.at(-1)!,
        ];
  const together = facts.length === 1 ? '' : facts.length === 2 ? 'both ' : 'all ';
  return `The lesson: ${list(told)} cannot ${together}hold${mustImprove ? ' in a better solution' : ''}.`;
}

/** Facts of one relation about one variable. */
function describeAlike({ variables, relabel }: Model, facts: Fact[]): string[] {
  const [[variable, relation]] = facts;
  const { name: given, auxiliary } = variables[variable];
  // Only a vertex can have a number for a name, and “36 = 1” would read as arithmetic.
  const name = /^\d+$/.test(given) ? `vertex ${given}` : given;
  const values = facts
    .map(([, , value]) => (auxiliary ? value : (relabel?.[value] ?? value)))
    .sort((a, b) => a - b);
  if (relation === Relation.different && values.length > 1)
    return [`${name} ∉ {${values.join(', ')}}`];
  return values.map((value) => `${name} ${SIGNS[relation]} ${value}`);
}

/** The values that a fact speaks against. `x = v` speaks only for its own. */
export function deniedBy(
  [variable, relation, value]: Fact,
  { variables }: Model,
): readonly number[] {
  if (relation === Relation.equal) return [];
  if (relation === Relation.different) return [value];
  return valuesOf(variables[variable]).filter((other) =>
    relation === Relation.atMost ? other > value : other <= value,
  );
}

import { Relation } from '../../src/solver/observer.ts';

export function isTrueOf([variable, relation, value], values) {
  const own = values[variable];
  return {
    [Relation.equal]: own === value,
    [Relation.different]: own !== value,
    [Relation.atMost]: own <= value,
    [Relation.above]: own > value,
  }[relation];
}

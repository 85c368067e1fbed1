import { InputError } from '../../base/input-error.ts';
import { spend } from '../../base/watch.ts';
import { incidenceOf, type Incidence } from '../incidence.ts';
import { decisionCount, range, type Model } from '../model.ts';
import { Relation } from '../observer.ts';
import { Random } from '../random.ts';
import type { Run } from '../run.ts';
import type { Learner } from './learner.ts';
import { demandBetter, noteBound, noteSolution, seek, type Nodes } from './search.ts';

const FIRST_SHARE = 0.2;
const FIRST_PATIENCE = 100;
const RESIZE = 1.1;
const MORE_PATIENCE = 1.01;

/**
 * Large-neighbourhood search (Shaw, 1998): keeps most of the best solution, and searches the rest for
 * a better one. The free part grows when it proves too small, and shrinks when it proves too hard. What
 * is kept is only assumed, so lessons carry over, and may in the end prove that nothing is better.
 */
export function* byNeighbourhoods(learner: Learner, run: Run): Nodes {
  const { model } = learner.reasoner;
  if (!model.objective)
    throw new InputError(
      'lns improves on an objective, and this puzzle has none. Use it for a graph’s fewest colours, or a model that minimises or maximises.',
    );
  const count = decisionCount(model);
  const incidence = incidenceOf(model.variables.length, model.constraints);
  const random = new Random(run.settings.seed);
  let size = 1 + FIRST_SHARE * count;
  let patience = FIRST_PATIENCE;

  const keepSome = (): number[] => {
    demandBetter(learner, run);
    const reasoner = learner.unwind();
    const kept = run.bestValues.map((value, variable) =>
      reasoner.literalOf([variable, Relation.equal, value]),
    );
    const mustChange = range(0, count - 1).filter(
      (variable) => reasoner.assignment.truths[kept[variable]] < 0,
    );
    const free = grown(mustChange, size, model, incidence, random);
    return kept.filter((_, variable) => !free.has(variable));
  };

  noteBound(learner, run);
  while (!run.complete) {
    if (run.solutions > 0) learner.assume(keepSome());
    if (yield* seek(learner, patience)) {
      noteSolution(learner, run);
    } else if (!learner.isRefuted) {
      size = Math.max(1, size / RESIZE);
      patience *= MORE_PATIENCE;
    } else if (learner.nogood.length > 0) {
      size = Math.min(count, size * RESIZE);
    } else {
      run.exhausted();
    }
    noteBound(learner, run);
  }
}

/** `seeds`, and up to `size` more decision variables, most of which share a constraint with an earlier one. */
function grown(
  seeds: number[],
  size: number,
  model: Model,
  { starts, owners }: Incidence,
  random: Random,
): Set<number> {
  const count = decisionCount(model);
  const members = [...seeds];
  const free = new Set(members);
  const pick = <Item>(items: ArrayLike<Item>): Item => items[random.below(items.length)];
  const neighbourOf = (variable: number): number => {
    const constraints = owners.subarray(starts[variable], starts[variable + 1]);
    return constraints.length > 0 ? pick(model.constraints[pick(constraints)].scope) : variable;
  };
  while (free.size < Math.min(count, seeds.length + size)) {
    spend(10);
    const neighbour = members.length > 0 ? neighbourOf(pick(members)) : count;
    const variable = neighbour < count && !free.has(neighbour) ? neighbour : random.below(count);
    if (!free.has(variable)) members.push(variable);
    free.add(variable);
  }
  return free;
}

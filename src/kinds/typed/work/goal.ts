import type { Goal } from '../../../play/goal.ts';
import type { Linear, Model, Objective } from '../../../solver/model.ts';
import type { Outcome } from '../../../solver/run.ts';
import { optimises, type Best, type TypedPuzzle } from '../puzzle.ts';

const SENSES = {
  minimise: { sign: 1, aim: 'small', extreme: 'least', better: 'less', relation: '<=' },
  maximise: { sign: -1, aim: 'large', extreme: 'most', better: 'more', relation: '>=' },
};

export function withBest(puzzle: TypedPuzzle, optimise: () => Outcome): TypedPuzzle {
  if (puzzle.best || !optimises(puzzle.source)) return puzzle;
  const { solution, objective = null, complete } = optimise();
  return { ...puzzle, best: { solution, value: objective, proved: complete } };
}

/** The model with one more constraint, which only solutions as good as `best` meet. */
export function aimedAt(model: Model, { value, proved }: Best): Model {
  if (!model.objective || value === null) return model;
  const { sense, variable, label } = model.objective;
  const { sign, relation } = SENSES[sense];
  const goal: Linear = {
    type: 'linear',
    label: `the goal (${label} ${proved ? '=' : relation} ${value})`,
    scope: [variable],
    coefficients: [sign],
    relation: proved ? '=' : '<=',
    constant: sign * value,
  };
  return { ...model, constraints: [...model.constraints, goal] };
}

export function goalOf(objective: Objective, best: Best): Goal {
  const { sense, label } = objective;
  return {
    text: `Make ${label} as ${SENSES[sense].aim} as possible. ${standingOf(objective, best)}`,
    target: best.value,
    optimal: best.proved && best.value !== null,
  };
}

function standingOf({ sense }: Objective, { value, proved }: Best): string {
  const { extreme, better } = SENSES[sense];
  if (value === null)
    return proved
      ? 'A full search finds no solution at all.'
      : 'No solution was found in the time allowed, so any will do, though it is not proved best.';
  return proved
    ? `A full search shows that the ${extreme} it can be is ${value}.`
    : `The best found in the time allowed is ${value}, which is not proved best. Reach ${value} or ${better}.`;
}

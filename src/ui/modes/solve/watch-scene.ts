import { count } from '../../../base/words.ts';
import { NodeState, Relation } from '../../../solver/observer.ts';
import type { Trace } from '../../../solver/trace/trace.ts';
import type { NodeView } from '../../../tasks/inspect.ts';
import type { Scene } from '../../boards/scene.ts';

export function sceneOfMove({ moves }: Trace, step: number): Scene {
  const variable = moves.variables[step];
  const before = variable < 0 ? undefined : moves.valuesAfter(step - 1)?.[variable];
  return {
    values: moves.valuesAfter(step),
    placed: variable < 0 ? [] : [[variable, moves.values[step]]],
    removed: before === undefined ? [] : [[variable, before]],
  };
}

/** From 0 to 1, where the search failed most or, in local search, moved most. */
export function heatOf({ tree, moves }: Trace): number[] {
  const counts = tree.failuresByVariable();
  for (const variable of moves.variables)
    if (variable >= 0) counts[variable] = (counts[variable] ?? 0) + 1;
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  return Array.from(counts, (each = 0) => Math.sqrt(each / most));
}

export function describeMove(trace: Trace, step: number): string {
  const { variables, values, conflicts } = trace.moves;
  const what =
    variables[step] < 0
      ? step === 0
        ? 'Starts'
        : 'Starts again'
      : `Sets ${trace.nameOf(variables[step])} to ${values[step]}`;
  return `${what}, with ${count(conflicts[step], 'conflict')}.`;
}

export function describeNode(
  trace: Trace,
  node: number,
  { failure, removedCount }: NodeView,
): string {
  const { tree } = trace;
  const opening =
    tree.relations[node] !== Relation.root
      ? trace.describe(tree.branchTo(node))
      : node === 0
        ? 'The start'
        : 'A fresh start';
  const target = tree.jumps.get(node);
  return [
    `${opening}${removedCount > 0 ? ` removes ${count(removedCount, 'candidate')}` : ''}.`,
    tree.states[node] === NodeState.solved && 'This is a solution.',
    tree.states[node] === NodeState.failed && (failure?.text ?? 'An earlier pass has been here.'),
    target !== undefined &&
      `The search then jumps back to ${trace.describe(tree.branchTo(target))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

import type { Pair } from '../../solver/model.ts';
import type { NodeView } from '../../tasks/inspect.ts';
import type { Scene } from '../boards/scene.ts';

/** What a node of a search draws on the board. `decided` is the variable of the branch that led there. */
export function sceneOfNode(
  { values, candidates, removed, failure, lesson }: NodeView,
  decided = -1,
): Scene {
  const value = values[decided] ?? null;
  const assumed: Pair[] = value === null ? [] : [[decided, value]];
  return {
    values,
    candidates,
    removed: lesson?.gone ?? removed,
    cause: lesson?.taken,
    assumed: lesson ? [] : assumed,
    area: failure?.area,
    constraint: failure?.constraint,
  };
}

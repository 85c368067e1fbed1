import type { Frame, Hint } from '../../../play/hint.ts';
import type { Pair } from '../../../solver/model.ts';
import type { Scene } from '../../boards/scene.ts';

/** What a hint draws on the board. */
export function sceneOfHint(hint: Hint, explained: boolean, frame?: number): Scene {
  // A wrongly removed mark is pointed at by its place. Showing the value would give the answer.
  if (hint.type === 'mistake') return { wrong: hint.entries, area: hint.marks };
  if (hint.type !== 'step') return {};
  const { area, causes, place, remove, constraint, walk } = hint.step;
  if (!explained) return { area, constraint };
  if (walk && frame !== undefined) return sceneOfWalk(walk, frame);
  if (walk) return { area: walk.at(-1)!.area, assumed: causes, removed: remove };
  return { area, constraint, cause: causes, placed: place, removed: remove };
}

/** Everything supposed and deduced up to one line of a refutation, less what nested ones have withdrawn. */
function sceneOfWalk(walk: readonly Frame[], index: number): Scene {
  const levels: { assumed: Pair[]; removed: Pair[] }[] = [];
  for (const [line, { type, pairs }] of walk.slice(0, index + 1).entries()) {
    if (type === 'suppose') levels.push({ assumed: [], removed: [] });
    if (type !== 'contradiction') {
      levels.at(-1)![type === 'remove' ? 'removed' : 'assumed'].push(...pairs);
    } else if (line < index) {
      levels.pop();
      levels.at(-1)!.removed.push(...pairs);
    }
  }
  const { type, pairs, area } = walk[index];
  return {
    area,
    assumed: levels.flatMap(({ assumed }) => assumed),
    placed: type === 'place' ? pairs : [],
    removed: [
      ...levels.flatMap(({ removed }) => removed),
      ...(type === 'contradiction' ? pairs : []),
    ],
  };
}

/** Within a refutation, the values that hold for the sake of argument. */
export function supposedValues(
  values: readonly (number | null)[],
  { assumed = [] }: Scene,
): (number | null)[] {
  const supposed = new Map(assumed);
  return values.map((value, variable) => supposed.get(variable) ?? value);
}

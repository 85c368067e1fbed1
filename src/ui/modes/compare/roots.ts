import { count } from '../../../base/words.ts';
import type { Comparison } from '../../../contract/schemas/comparison.ts';
import { STRENGTH_LABELS } from '../../../runs/labels.ts';
import type { Pair } from '../../../solver/model.ts';
import { STRENGTHS } from '../../../solver/settings.ts';
import type { Scene } from '../../boards/scene.ts';

export interface BoardCard {
  title: string;
  text: string;
  scene: Scene;
}

/** The board after the first propagation at each strength compared, marking what the weakest did not remove. */
export function rootCards({ settings, results: [results] }: Comparison): BoardCard[] {
  const roots = STRENGTHS.flatMap((strength) => {
    const root = results.find(
      (result, index) =>
        settings[index].propagation === strength && result?.shape?.root !== undefined,
    )?.shape?.root;
    return root === undefined ? [] : { title: STRENGTH_LABELS[strength].label, root };
  });
  const weakest = roots[0]?.root;
  if (roots.length < 2 || !weakest) return [];
  const values = weakest.map((left) => (left.length === 1 ? left[0] : null));

  return roots.map(({ title, root }, index) => {
    if (!root) return { title, text: 'It already sees that there is no solution.', scene: {} };
    const removed = weakest.flatMap((left, variable) =>
      left
        .filter((value) => !root[variable].includes(value))
        .map((value): Pair => [variable, value]),
    );
    const extra =
      removed.length > 0
        ? `Removes ${count(removed.length, 'candidate')} more, marked in red.`
        : 'Removes nothing more, before any decision.';
    return {
      title,
      text:
        index === 0
          ? `Leaves ${count(root.filter(({ length }) => length > 1).flat().length, 'candidate')} open.`
          : extra,
      scene: { values, candidates: root, removed },
    };
  });
}

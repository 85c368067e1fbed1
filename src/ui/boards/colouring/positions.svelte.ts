import type { Point } from '../../../base/geometry.ts';
import type { Colouring } from '../../../kinds/colouring/puzzle.ts';
import { spiralPoint } from '../../../kinds/colouring/spacing.ts';
import { JobSlot } from '../../state/backend.ts';

/** Layouts already worked out, by the list of vertices that they are for. */
const layouts = new WeakMap<Colouring['vertices'], Point[]>();

/** Where to draw each vertex. Those without a place of their own get one from the layout worker. */
export function positionsOf(graph: () => Colouring): { readonly points: readonly Point[] } {
  const slot = new JobSlot();
  const vertices = $derived(graph().vertices);
  let laidOut = $derived(layouts.get(vertices));
  const points = $derived(laidOut ?? vertices.map(({ at }, index) => at ?? spiralPoint(index)));

  $effect(() => {
    const unplaced = graph();
    if (layouts.has(unplaced.vertices) || unplaced.vertices.every(({ at }) => at)) return undefined;
    slot.run('layOut', { graph: unplaced, keepPlaced: true }).then(
      (result) => {
        if (!result) return;
        laidOut = result;
        layouts.set(unplaced.vertices, result);
      },
      // The spiral stays, which is a usable picture.
      () => {},
    );
    return () => slot.abandon();
  });

  return {
    get points() {
      return points;
    },
  };
}

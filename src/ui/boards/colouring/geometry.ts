import type { Point } from '../../../base/geometry.ts';
import { SPACING } from '../../../kinds/colouring/spacing.ts';
import type { View } from '../../parts/camera.svelte.ts';

const CLOSEST_FIT = 1.5;
/** From a vertex's centre to the foot of its name. On a small board, that is more than the margin. */
const REACH = 40;

export function onScreen({ x, y }: Point, view: View): Point {
  return { x: x * view.k + view.x, y: y * view.k + view.y };
}

export function inGraph({ x, y }: Point, view: View): Point {
  return { x: Math.round((x - view.x) / view.k), y: Math.round((y - view.y) / view.k) };
}

/** The view that shows all of `points`. Without a `margin` they are vertices, with room for their labels. */
export function viewFitting(
  points: readonly Point[],
  width: number,
  height: number,
  margin?: number,
): View {
  if (points.length === 0) return { k: 1, x: width / 2, y: height / 2 };
  const extent = (axis: keyof Point): [number, number] =>
    points.reduce<[number, number]>(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    );
  const [left, right] = extent('x');
  const [top, bottom] = extent('y');
  const room = margin ?? Math.min(56, width / 9);
  const reach = margin === undefined ? REACH : 0;
  const unit = Math.max(1, Math.min(width, height) / 800);
  const k = Math.max(
    1e-4,
    Math.min(
      CLOSEST_FIT * unit,
      (width - 2 * room) / (right - left + 1),
      (height - 2 * room) / (bottom - top + 1),
      width / (right - left + 2 * reach),
      height / (bottom - top + 2 * reach),
    ),
  );
  return { k, x: (width - (left + right) * k) / 2, y: (height - (top + bottom) * k) / 2 };
}

/** The nearest point in a direction, counting a step sideways as two ahead. */
export function nearestTowards(
  points: readonly Point[],
  from: number,
  [across, down]: [number, number],
): number {
  let best = from;
  let lowest = Infinity;
  points.forEach(({ x, y }, index) => {
    const dx = x - points[from].x;
    const dy = y - points[from].y;
    const ahead = dx * across + dy * down;
    const cost = ahead + 2 * Math.abs(dx * down - dy * across);
    if (ahead > 0 && cost < lowest) [best, lowest] = [index, cost];
  });
  return best;
}

/** The first spot on a spiral around `near` that no point crowds. */
export function freeSpot(points: readonly Point[], near: Point): Point {
  for (let turn = 0; ; turn++) {
    const radius = turn === 0 ? 0 : SPACING * (1.2 + turn / 12);
    const spot = {
      x: Math.round(near.x + radius * Math.cos(turn - 1)),
      y: Math.round(near.y + radius * Math.sin(turn - 1)),
    };
    if (points.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 0.8 * SPACING)) return spot;
  }
}

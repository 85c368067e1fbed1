// A colour's number must stay legible while the whole graph is in view, so that hue is never the only cue.
import type { Point } from '../../../base/geometry.ts';

/** A vertex's width at a scale of 1, with a little air. */
const WIDTH = 44;
const SCALES = { least: 0.14, comfortable: 0.55, most: 1.25 };
/** Below this scale, no number can be read. */
export const LEGIBLE_SCALE = 0.3;
const READABLE_PIXELS = 12;
/** By how many digits it has, the largest number that fits a vertex. */
const LARGEST_NUMBERS = [32, 27, 20];

/** The distance to the nearest other point that three quarters of the points have, or exceed. */
export function usualGap(points: readonly Point[]): number {
  const squares = points.map((own) =>
    points.reduce(
      (least, other) =>
        other === own ? least : Math.min(least, (other.x - own.x) ** 2 + (other.y - own.y) ** 2),
      Infinity,
    ),
  );
  return Math.sqrt(squares.sort((a, b) => a - b)[points.length >> 2] ?? Infinity);
}

/** Vertices shrink with the zoom only once they would touch. */
export function vertexScale(zoom: number, gap: number): number {
  const fitting = Math.min(SCALES.comfortable, (gap * zoom) / WIDTH);
  return Math.min(SCALES.most, Math.max(zoom, fitting, SCALES.least));
}

/** In the vertex's own units. */
export function numberSize(colour: number, scale: number): number {
  const largest = LARGEST_NUMBERS[String(colour).length - 1] ?? 14;
  return Math.min(largest, Math.max(18, READABLE_PIXELS / scale));
}

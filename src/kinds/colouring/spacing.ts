import type { Point } from '../../base/geometry.ts';

/** The distance between neighbours that vertices and their labels are drawn to suit. */
export const SPACING = 100;

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A sunflower spiral: even, instant, and where a layout starts from. */
export function spiralPoint(index: number): Point {
  const radius = 0.6 * SPACING * Math.sqrt(index + 0.5);
  return { x: radius * Math.cos(index * GOLDEN_ANGLE), y: radius * Math.sin(index * GOLDEN_ANGLE) };
}

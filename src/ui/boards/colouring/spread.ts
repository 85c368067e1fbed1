import type { Point } from '../../../base/geometry.ts';
import { SPACING, spiralPoint } from '../../../kinds/colouring/spacing.ts';
import { inGraph, onScreen, viewFitting } from './geometry.ts';

/** In pixels, the distances at which vertices can hold their numbers, best first. */
const PITCHES = [17, 14];
/** How much of a board vertices can fill when each goes to the nearest free spot. */
const DENSEST = 0.6;
const MOST_TRIES = 20_000;

/** Moves crowded vertices apart, so that each can show its number when the whole graph is in view. */
export function spreadOut(
  points: readonly Point[],
  width: number,
  height: number,
): readonly Point[] {
  const pitch = PITCHES.find((each) => points.length * each ** 2 <= DENSEST * width * height);
  if (!pitch) return points;
  const view = viewFitting(points, width, height);
  const board = new Board(width, height, pitch);
  const wanted = points.map((point) => onScreen(point, view));
  const remoteness = wanted.map(({ x, y }) => Math.hypot(x - width / 2, y - height / 2));
  const spread = [...points];
  for (const vertex of [...points.keys()].sort((a, b) => remoteness[a] - remoteness[b])) {
    const spot = board.takeNear(wanted[vertex]);
    if (spot !== wanted[vertex]) spread[vertex] = inGraph(spot, view);
  }
  return spread;
}

class Board {
  private readonly width: number;
  private readonly height: number;
  private readonly pitch: number;
  /** By upright strips as wide as the pitch, so that only three need a look. */
  private readonly taken: Point[][];

  constructor(width: number, height: number, pitch: number) {
    this.width = width;
    this.height = height;
    this.pitch = pitch;
    this.taken = Array.from({ length: width / pitch + 2 }, () => []);
  }

  takeNear(wanted: Point): Point {
    const stride = this.pitch / (2 * SPACING);
    let spot = wanted;
    for (let turn = 0; turn < MOST_TRIES; turn++) {
      if (this.isFree(spot)) {
        this.taken[Math.floor(spot.x / this.pitch)].push(spot);
        return spot;
      }
      const { x, y } = spiralPoint(turn);
      spot = { x: wanted.x + x * stride, y: wanted.y + y * stride };
    }
    return wanted;
  }

  private isFree({ x, y }: Point): boolean {
    const { width, height, pitch, taken } = this;
    if (Math.min(x, y, width - x, height - y) < pitch) return false;
    const strip = Math.floor(x / pitch);
    const crowds = (other: Point): boolean => (other.x - x) ** 2 + (other.y - y) ** 2 < pitch ** 2;
    return (
      !taken[strip].some(crowds) && !taken[strip - 1].some(crowds) && !taken[strip + 1].some(crowds)
    );
  }
}

import type { Point } from '../../../../base/geometry.ts';
import type { View } from '../../../parts/camera.svelte.ts';
import type { Palette } from './palette.ts';

/** One way of showing a tree, in a frame of a known size. */
export interface TreePicture {
  /** The view that shows all of it. */
  readonly fitted: View;
  /** The nodes after `cursor` are yet to come, and are drawn faintly. */
  draw(
    context: CanvasRenderingContext2D,
    view: View,
    cursor: number | null,
    palette: Palette,
  ): void;
  nodeAt(point: Point, view: View): number | undefined;
  pointOf(node: number, view: View): Point | undefined;
}

export const FAINT = 0.35;

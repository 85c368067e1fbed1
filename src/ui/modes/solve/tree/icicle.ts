import type { Point } from '../../../../base/geometry.ts';
import type { Trace } from '../../../../solver/trace/trace.ts';
import type { View } from '../../../parts/camera.svelte.ts';
import type { Palette } from './palette.ts';
import type { TreePicture } from './picture.ts';

const MARGIN = 10;
/** Clear of the zoom buttons. */
const TOP = 36;
const TALLEST_LEVEL = 24;
const NARROWEST_BAR = 5;
const LOWEST_BAR = 2;

/** Time runs left to right. A node is a bar as wide as its subtree, and what is too fine for bars is an outline. */
export class IciclePicture implements TreePicture {
  readonly fitted = { k: 1, x: MARGIN, y: 0 };
  private readonly trace: Trace;
  private readonly width: number;
  private readonly height: number;
  private readonly levelHeight: number;
  private readonly nodeWidth: number;

  constructor(trace: Trace, width: number, height: number) {
    this.trace = trace;
    this.width = width;
    this.height = height;
    this.levelHeight = Math.min(TALLEST_LEVEL, (height - TOP - MARGIN) / trace.tree.height);
    this.nodeWidth = (width - 2 * MARGIN) / trace.tree.count;
  }

  pointOf(node: number, view: View): Point {
    return { x: view.x + node * this.nodeWidth * view.k, y: this.height / 2 };
  }

  /** The bar under the point or, below them all, the deepest node of that moment. */
  nodeAt({ x, y }: Point, view: View): number | undefined {
    const { tree } = this.trace;
    const moment = Math.floor((x - view.x) / (this.nodeWidth * view.k));
    if (moment < 0 || moment >= tree.count) return undefined;
    return tree.lineage(moment)[Math.max(0, Math.floor((y - TOP) / this.levelHeight))] ?? moment;
  }

  draw(
    context: CanvasRenderingContext2D,
    view: View,
    cursor: number | null,
    palette: Palette,
  ): void {
    const { tree } = this.trace;
    const scale = this.nodeWidth * view.k;
    const [first, end] = [-view.x / scale, (this.width - view.x) / scale];
    if (scale < NARROWEST_BAR)
      drawOutline(
        context,
        tree.outline(this.width, first, end),
        { x: 0, y: TOP },
        { x: 1, y: this.levelHeight },
        palette,
      );

    for (let node = 0; node < Math.min(end, tree.count) && this.levelHeight >= LOWEST_BAR;) {
      const last = tree.end(node);
      if (last < first || (last - node) * scale < NARROWEST_BAR) {
        node = last;
        continue;
      }
      const [left, right] = [
        Math.max(-1, view.x + node * scale),
        Math.min(this.width + 1, view.x + last * scale),
      ];
      this.drawBar(context, node++, left, right, palette);
    }

    if (cursor === null) return;
    const { x } = this.pointOf(cursor, view);
    context.strokeStyle = context.fillStyle = palette.ink;
    context.lineWidth = 2;
    context.fillRect(x - 0.5, 0, 1, this.height);
    context.strokeRect(
      x,
      TOP + tree.depths[cursor] * this.levelHeight,
      Math.max(2, (tree.end(cursor) - cursor) * scale),
      this.levelHeight,
    );
  }

  private drawBar(
    context: CanvasRenderingContext2D,
    node: number,
    left: number,
    right: number,
    palette: Palette,
  ): void {
    const { trace, levelHeight } = this;
    const { tree } = trace;
    const top = TOP + tree.depths[node] * levelHeight;
    const solves = tree.solutionsBetween(node, tree.end(node)) > 0;
    const isLeaf = tree.end(node) === node + 1;
    context.fillStyle = palette.surface;
    context.fillRect(left, top, right - left, levelHeight);
    context.fillStyle = isLeaf
      ? palette[solves ? 'good' : 'bad']
      : palette[solves ? 'accent-wash' : 'failed-wash'];
    context.fillRect(left, top, right - left - 1, levelHeight - (levelHeight > 4 ? 1 : 0));
    if (levelHeight < 13 || right - left < 30) return;
    const text = trace.describe(tree.branchTo(node));
    context.fillStyle = isLeaf ? palette.surface : palette.ink;
    if (context.measureText(text).width < right - left - 6)
      context.fillText(text, (left + right) / 2, top + levelHeight / 2);
  }
}

/** Draws what `SearchTree.outline` gives. A column with a solution ends in a green tip. */
export function drawOutline(
  context: CanvasRenderingContext2D,
  outline: readonly number[],
  origin: Point,
  cell: Point,
  palette: Palette,
): void {
  const width = Math.max(1, Math.ceil(cell.x));
  outline.forEach((levels, column) => {
    const [x, height] = [Math.floor(origin.x + column * cell.x), Math.abs(levels) * cell.y];
    context.fillStyle = palette[levels < 0 ? 'accent-wash' : 'failed-wash'];
    context.fillRect(x, origin.y, width, height);
    context.fillStyle = palette[levels < 0 ? 'good' : 'bad'];
    if (levels !== 0) context.fillRect(x, origin.y + height - 2, width, levels < 0 ? 6 : 2);
  });
}

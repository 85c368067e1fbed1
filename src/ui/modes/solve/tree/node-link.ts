import type { Point } from '../../../../base/geometry.ts';
import { number } from '../../../../base/words.ts';
import { NodeState } from '../../../../solver/observer.ts';
import type { Trace } from '../../../../solver/trace/trace.ts';
import type { View } from '../../../parts/camera.svelte.ts';
import type { Placed, TreeLayout } from './layout.ts';
import type { Palette } from './palette.ts';
import { FAINT, type TreePicture } from './picture.ts';

const LEAF_WIDTH = 64;
const LEVEL_HEIGHT = 56;
const MARGIN = 22;
const LABEL_HEIGHT = 13;
const SMALLEST_LABELLED_LEVEL = 19;

/** Gist's shapes: a circle branches, a square fails, a diamond solves, and a triangle is a failed subtree. */
export class NodeLinkPicture implements TreePicture {
  readonly fitted: View;
  private readonly trace: Trace;
  private readonly layout: TreeLayout;
  private readonly width: number;
  private readonly height: number;
  /** The distance between leaves and between levels, at the fitted view. */
  private readonly pitch: Point;

  constructor(trace: Trace, layout: TreeLayout, width: number, height: number) {
    this.trace = trace;
    this.layout = layout;
    this.width = width;
    this.height = height;
    this.pitch = {
      x: Math.min(1.3 * LEAF_WIDTH, (width - 3 * MARGIN) / Math.max(1, layout.leaves - 1)),
      y: Math.min(LEVEL_HEIGHT, (height - 2 * MARGIN) / Math.max(1, layout.levels - 1)),
    };
    this.fitted = { k: 1, x: (width - this.pitch.x * (layout.leaves - 1)) / 2, y: MARGIN };
  }

  pointOf(node: number, view: View): Point | undefined {
    const placed = this.layout.placed.get(node);
    return placed && this.at(placed, view);
  }

  nodeAt({ x, y }: Point, view: View): number | undefined {
    let nearest: number | undefined;
    let shortest = 22;
    for (const placed of this.layout.placed.values()) {
      const at = this.at(placed, view);
      const distance = Math.hypot(at.x - x, at.y + (placed.folded ? this.radius(view) : 0) - y);
      if (distance < shortest) [nearest, shortest] = [placed.node, distance];
    }
    return nearest;
  }

  draw(
    context: CanvasRenderingContext2D,
    view: View,
    cursor: number | null,
    palette: Palette,
  ): void {
    const all = [...this.layout.placed.values()];
    const lineage = new Set(cursor === null ? [] : this.trace.tree.lineage(cursor));
    const each = (nodes: Placed[], draw: (placed: Placed, at: Point) => void): void => {
      for (const placed of nodes) {
        const at = this.at(placed, view);
        const from = placed.parent ? this.at(placed.parent, view) : at;
        if (
          Math.max(at.x, from.x) < -50 ||
          Math.min(at.x, from.x) > this.width + 50 ||
          at.y < -200 ||
          from.y > this.height + 20
        )
          continue;
        context.globalAlpha = cursor !== null && placed.node > cursor ? FAINT : 1;
        draw(placed, at);
      }
    };

    each(all, ({ node, parent }, at) => {
      if (!parent) return;
      const from = this.at(parent, view);
      context.strokeStyle = lineage.has(node) ? palette.accent : palette.edge;
      context.lineWidth = lineage.has(node) ? 2.5 : 0.8;
      context.stroke(new Path2D(`M${from.x} ${from.y}L${at.x} ${at.y}`));
    });
    each(all, (placed, at) => this.drawJump(context, placed, at, view, palette));
    each(all, (placed, at) =>
      this.drawNode(context, placed, at, view, palette, placed.node === cursor),
    );
    if (this.pitch.y * view.k < SMALLEST_LABELLED_LEVEL) return;

    // The way to the cursor is labelled first, and any label that would touch another is left out.
    const taken = new Map<number, [number, number][]>();
    each(
      [
        ...all.filter(({ node }) => lineage.has(node)),
        ...all.filter(({ node }) => !lineage.has(node)),
      ],
      ({ node, parent, depth }, at) => {
        if (
          !parent ||
          (this.pitch.x * view.k < 16 &&
            !lineage.has(node) &&
            Math.abs(at.x - this.at(parent, view).x) < 30)
        )
          return;
        const from = this.at(parent, view);
        const text = this.trace.describe(this.trace.tree.branchTo(node));
        const half = context.measureText(text).width / 2 + 2;
        const [x, y] = [
          from.x + (at.x - from.x) * 0.55 + Math.sign(at.x - from.x) * half * 0.5,
          (from.y + at.y) / 2,
        ];
        const row = taken.get(depth) ?? [];
        if (row.some(([left, right]) => x + half > left && x - half < right)) return;
        taken.set(depth, [...row, [x - half, x + half]]);
        context.fillStyle = palette.surface;
        context.fillRect(x - half, y - LABEL_HEIGHT / 2, 2 * half, LABEL_HEIGHT);
        context.fillStyle = lineage.has(node) ? palette.accent : palette['ink-soft'];
        context.fillText(text, x, y);
      },
    );
  }

  private at({ x, depth }: Placed, view: View): Point {
    return { x: view.x + x * this.pitch.x * view.k, y: view.y + depth * this.pitch.y * view.k };
  }

  private radius({ k }: View): number {
    return Math.max(1.6, Math.min(7, 0.36 * this.pitch.x * k, 0.22 * this.pitch.y * k));
  }

  private drawNode(
    context: CanvasRenderingContext2D,
    { node, folded }: Placed,
    { x, y }: Point,
    view: View,
    palette: Palette,
    isCursor: boolean,
  ): void {
    const { tree } = this.trace;
    const radius = this.radius(view);
    const shape = new Path2D();
    const polygon = (...corners: [number, number][]): void =>
      corners.forEach(([dx, dy]) => shape.lineTo(x + dx, y + dy));
    const [half, tall] = [
      Math.min(20, 0.45 * this.pitch.x * view.k),
      Math.min(34, 0.62 * this.pitch.y * view.k),
    ];
    if (folded) polygon([0, -radius], [half, tall], [-half, tall]);
    else if (tree.states[node] === NodeState.solved)
      polygon([0, -1.5 * radius], [1.2 * radius, 0], [0, 1.5 * radius], [-1.2 * radius, 0]);
    else if (tree.states[node] === NodeState.failed)
      shape.rect(x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius, 1.6 * radius);
    else shape.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle =
      folded || tree.states[node] === NodeState.failed
        ? palette.bad
        : tree.states[node] === NodeState.solved
          ? palette.good
          : palette.accent;
    context.fill(shape);

    const size = number(tree.end(node) - node);
    if (folded && tall >= 20 && context.measureText(size).width < 1.45 * half) {
      context.fillStyle = palette.surface;
      context.fillText(size, x, y + tall - 6);
    }
    if (!isCursor) return;
    context.strokeStyle = palette.ink;
    context.lineWidth = 2;
    context.beginPath();
    context.arc(x, y, radius + 4.5, 0, 2 * Math.PI);
    context.stroke();
  }

  /** A jump out of a folded subtree starts from its triangle. */
  private drawJump(
    context: CanvasRenderingContext2D,
    { node, folded }: Placed,
    from: Point,
    view: View,
    palette: Palette,
  ): void {
    const { tree } = this.trace;
    const target = tree.jumps.get(folded ? tree.end(node) - 1 : node);
    const to = target === undefined || target >= node ? undefined : this.pointOf(target, view);
    if (!to) return;
    const x = to.x + this.radius(view) + 2;
    context.strokeStyle = context.fillStyle = palette.note;
    context.lineWidth = 1.5;
    context.setLineDash([4, 3]);
    context.stroke(
      new Path2D(
        `M${from.x} ${from.y}Q${Math.max(from.x, to.x) + 0.5 * (from.y - to.y)} ${to.y} ${x + 5} ${to.y}`,
      ),
    );
    context.setLineDash([]);
    context.fill(new Path2D(`M${x} ${to.y}l7 -3.5v7z`));
  }
}

import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import type { Point } from '../../../base/geometry.ts';
import type { Colouring } from '../puzzle.ts';
import { SPACING, spiralPoint } from '../spacing.ts';

/** Ticks times the size of the graph: a second or two of work. */
const EFFORT = 4_000_000;

/** A force-directed layout. With `keepPlaced`, only vertices that have no position move. */
export function layOut({ vertices, edges }: Colouring, keepPlaced: boolean): Point[] {
  const nodes = vertices.map(({ at }, index): SimulationNodeDatum & Point =>
    keepPlaced && at ? { ...at, fx: at.x, fy: at.y } : spiralPoint(index),
  );
  const ticks = Math.min(300, Math.floor(EFFORT / (40 * nodes.length + edges.length)));
  if (ticks >= 5) {
    const meanDegree = (2 * edges.length) / Math.max(1, nodes.length);
    const links = edges.map(([source, target]) => ({ source, target }));
    forceSimulation(nodes)
      .stop()
      .alphaDecay(1 - 0.001 ** (1 / ticks))
      .force('links', forceLink(links).distance(SPACING))
      .force('repulsion', forceManyBody().strength(-500 - 60 * Math.min(meanDegree, 20)))
      .force('collision', forceCollide(0.4 * SPACING))
      .force('x', forceX().strength(0.06))
      .force('y', forceY().strength(0.08))
      .tick(ticks);
  }
  return nodes.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}

import { boxAround, INK, label, shape, svgDocument } from '../../../files/svg.ts';
import type { Colouring } from '../puzzle.ts';
import { layOut } from './layout.ts';

/** Okabe and Ito's hues, lightened so that a dark number reads on each, then four more. */
const FIRST_COLOURS = [
  '#f5b84a',
  '#7cc4f0',
  '#5fcca6',
  '#e59cc4',
  '#f3e96b',
  '#f08f5e',
  '#a9a3f2',
  '#b9d67a',
  '#c9b29b',
  '#8fdde0',
];

/** The ink for a number that sits on a fill, in either theme. */
export const ON_FILL = '#1d1e22';

/** How a colour, numbered from 1, is painted. Later ones go round the hues by the golden angle. */
export function fillOf(colour: number): string {
  return (
    FIRST_COLOURS[colour - 1] ??
    `hsl(${Math.round(colour * 137.508) % 360} 62% ${66 + (colour % 3) * 7}%)`
  );
}

export function graphPicture(graph: Colouring, name: string, solution?: readonly number[]): string {
  const { vertices, edges } = graph;
  const points = vertices.every(({ at }) => at)
    ? vertices.map(({ at }) => at!)
    : layOut(graph, true);
  const lines = edges
    .map(([a, b]) => `M${points[a].x} ${points[a].y}L${points[b].x} ${points[b].y}`)
    .join('');
  const marks = vertices.flatMap(({ name, given }, index) => {
    const { x, y } = points[index];
    const colour = given ?? solution?.[index];
    return [
      shape('circle', {
        cx: x,
        cy: y,
        r: 20,
        fill: colour ? fillOf(colour) : '#fff',
        stroke: INK,
        'stroke-width': given ? 4 : 1.5,
      }),
      ...(colour ? [label(colour, x, y, 18)] : []),
      label(name, x, y + 34, 13, { stroke: '#fff', 'stroke-width': 4, 'paint-order': 'stroke' }),
    ];
  });
  return svgDocument(name, boxAround(points, 90), [
    shape('path', {
      d: lines,
      stroke: '#8e8b83',
      'stroke-width': edges.length > 1000 ? 0.3 : 1.25,
    }),
    marks.join('\n'),
  ]);
}

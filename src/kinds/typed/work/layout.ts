import type { Point } from '../../../base/geometry.ts';
import type { StatedModel } from '../../../solver/stated.ts';
import type { Edge } from '../../colouring/puzzle.ts';
import { layOut } from '../../colouring/work/layout.ts';

const MOST_IN_A_ROW = 9;
const MOST_IN_A_SHORT_ROW = 5;
const MOST_LINKS = 160;
const COLUMN = 144;
const ROW = 125;
/** Cards are larger than the vertices that the force layout makes room for. */
const STRETCH = { x: 1.9, y: 1.5 };

/** Where to draw each variable, then each constraint. Undefined if the network is too tangled. */
export function placesIn({ variables, constraints }: StatedModel): Point[] | undefined {
  const edges = constraints.flatMap(({ scope }, index) =>
    [...new Set(scope)].map((variable): Edge => [variable, variables.length + index]),
  );
  if (edges.length > MOST_LINKS) return undefined;
  if (
    variables.length > MOST_IN_A_SHORT_ROW &&
    variables.length <= 2 * MOST_IN_A_SHORT_ROW &&
    constraints.length <= 3
  ) {
    const half = Math.ceil(variables.length / 2);
    return [
      ...centredRow(half, -1.4 * ROW),
      ...centredRow(variables.length - half, 1.4 * ROW),
      ...centredRow(constraints.length, 0, 1.6 * COLUMN),
    ];
  }
  if (variables.length <= MOST_IN_A_ROW && constraints.length <= 2 * MOST_IN_A_ROW) {
    return [
      ...variables.map((_, index) => ({ x: index * COLUMN, y: 0 })),
      ...aboveAndBelow(constraints.map(({ scope }) => scope)),
    ];
  }
  const vertices = [...variables, ...constraints].map((_, index) => ({ name: String(index) }));
  return layOut({ kind: 'colouring', vertices, edges, colours: null }, false).map(({ x, y }) => ({
    x: x * STRETCH.x,
    y: y * STRETCH.y,
  }));
}

function centredRow(length: number, y: number, pitch = COLUMN): Point[] {
  return Array.from({ length }, (_, index) => ({ x: (index - (length - 1) / 2) * pitch, y }));
}

/** Each constraint as near to the middle of its variables as its neighbours allow. */
function aboveAndBelow(scopes: (readonly number[])[]): Point[] {
  const places = scopes.map((scope) => ({
    x: (COLUMN * scope.reduce((a, b) => a + b)) / scope.length,
    y: 0,
  }));
  const leftToRight = places.toSorted((a, b) => a.x - b.x);
  for (const side of [0, 1]) {
    const row = leftToRight.filter((_, index) => index % 2 === side);
    const middle = (): number => row.reduce((sum, { x }) => sum + x, 0) / row.length;
    const wanted = middle();
    row.forEach(
      (place, index) => (place.x = Math.max(place.x, (row[index - 1]?.x ?? -Infinity) + COLUMN)),
    );
    const drift = middle() - wanted;
    for (const place of row)
      Object.assign(place, { x: place.x - drift, y: side === 0 ? -ROW : ROW });
  }
  return places;
}

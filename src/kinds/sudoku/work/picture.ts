import { ENTRY_INK, INK, label, shape, SOFT_INK, svgDocument } from '../../../files/svg.ts';
import { range } from '../../../solver/model.ts';
import type { Sudoku } from '../puzzle.ts';

const CELL = 100;
const INSET = 8;

/** A cage's border, drawn just inside its cells, as an SVG path for cells of side 100. */
export function cageOutline(size: number, cells: readonly number[]): string {
  const has = (x: number, y: number): boolean => x >= 0 && x < size && cells.includes(y * size + x);
  return cells
    .flatMap((cell) => {
      const [x, y] = [cell % size, Math.floor(cell / size)];
      const outward = [
        [0, -1],
        [1, 0],
        [0, 1],
        [-1, 0],
      ].filter(([dx, dy]) => !has(x + dx, y + dy));
      return outward.map(([dx, dy]) => {
        // Each end stops short at an outer corner, runs on at an inner one, or meets the next cell's line.
        const ends = [1, -1].map((turn) => {
          const [ax, ay] = [-dy * turn, dx * turn];
          const reach =
            CELL / 2 + (!has(x + ax, y + ay) ? -INSET : has(x + ax + dx, y + ay + dy) ? INSET : 0);
          return `${(x + 0.5) * CELL + dx * (CELL / 2 - INSET) + ax * reach} ${(y + 0.5) * CELL + dy * (CELL / 2 - INSET) + ay * reach}`;
        });
        return `M${ends[0]}L${ends[1]}`;
      });
    })
    .join('');
}

export function sudokuPicture(
  { size, givens, cages = [] }: Sudoku,
  name: string,
  solution?: readonly number[],
): string {
  const side = size * CELL;
  const at = (cell: number, within: number): [number, number] => [
    (cell % size) * CELL + within,
    Math.floor(cell / size) * CELL + within,
  ];
  const rules = (step: number): string =>
    range(0, size / step)
      .map((index) => `M${index * step * CELL} 0v${side}M0 ${index * step * CELL}h${side}`)
      .join('');
  const digits = givens.flatMap((given, cell) => {
    if (given) return label(given, ...at(cell, 50), 56, { 'font-weight': 600 });
    return solution ? label(solution[cell], ...at(cell, 50), 56, { fill: ENTRY_INK }) : [];
  });
  const cageMarks = cages.flatMap(({ cells, sum }) => [
    shape('path', {
      d: cageOutline(size, cells),
      fill: 'none',
      stroke: SOFT_INK,
      'stroke-width': 1.3,
      'stroke-dasharray': '5 4',
    }),
    shape('rect', {
      x: at(cells[0], 4)[0],
      y: at(cells[0], 4)[1],
      width: sum > 9 ? 28 : 18,
      height: 22,
      fill: '#fff',
    }),
    label(sum, at(cells[0], 7)[0], at(cells[0], 15)[1], 20, { 'text-anchor': 'start' }),
  ]);
  return svgDocument(
    name,
    [-10, -10, side + 20, side + 20],
    [
      shape('path', { d: rules(1), stroke: '#b9b5aa', 'stroke-width': 1.5 }),
      shape('path', {
        d: rules(Math.sqrt(size)),
        stroke: INK,
        'stroke-width': 4,
        'stroke-linecap': 'square',
      }),
      ...cageMarks,
      ...digits,
    ],
  );
}

import type { Colouring } from './puzzle.ts';

/** The colours that are given to some vertex, ascending. */
export function givenColours({ vertices }: Colouring): number[] {
  return [...new Set(vertices.flatMap(({ given }) => given ?? []))].sort((a, b) => a - b);
}

/**
 * `size` colours: the given ones first, then the lowest others. A colour's number is only its name,
 * so a triangle with one corner given colour 7 still needs three.
 */
export function paletteOf(graph: Colouring, size: number): number[] {
  const palette = new Set(givenColours(graph).slice(0, size));
  for (let colour = 1; palette.size < size; colour++) palette.add(colour);
  return [...palette];
}

/** Each vertex's given colour as its place in the palette, from 1, or zero if it has none. */
export function givenRanks(graph: Colouring): number[] {
  const ranks = new Map(givenColours(graph).map((colour, index) => [colour, index + 1]));
  return graph.vertices.map(({ given }) => ranks.get(given ?? 0) ?? 0);
}

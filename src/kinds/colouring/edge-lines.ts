import type { Colouring } from './puzzle.ts';

/** Vertices are named up front only if the edges alone would lose one, or change their order. */
export function writeEdgeList({ vertices, edges }: Colouring): string {
  const names = vertices.map(({ name }) =>
    /^[\p{L}\p{N}_][\p{L}\p{N}_.']*$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`,
  );
  const mentioned = [...new Set(edges.flat())];
  const inOrder = mentioned.every((vertex, index) => vertex === index);
  const lines = edges.map(([a, b]) => `${names[a]} -- ${names[b]}`);
  return (inOrder ? lines.concat(names.slice(mentioned.length)) : names.concat(lines))
    .map((line) => `${line}\n`)
    .join('');
}

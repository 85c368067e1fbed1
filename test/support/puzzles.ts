export const NINE =
  '...2.5....9....73...2..9.6.2.....4.9....7....6.9.....1.8.4..1...63....8....6.8...';
export const NINE_SOLVED =
  '378265914596814732142739568217386459854971623639542871785423196463197285921658347';
export const FOUR = '.2..3...213.4.2.';
export const FOUR_SOLVED = '1243341221344321';

export function sudoku(line) {
  return {
    kind: 'sudoku',
    size: Math.sqrt(line.length),
    givens: [...line].map((cell) => Number(cell) || 0),
  };
}

export function queens(size, placed = [], blocked = []) {
  return { kind: 'queens', size, queens: placed, blocked };
}

export function graph(count, edges, colours = null, givens = {}) {
  const vertices = Array.from({ length: count }, (_, index) => ({
    name: `v${index + 1}`,
    ...(givens[index] && { given: givens[index] }),
  }));
  return { kind: 'colouring', vertices, edges, colours };
}

export function allPairs(count) {
  return Array.from({ length: count }, (_, a) =>
    Array.from({ length: a }, (_, b) => [b, a]),
  ).flat();
}

export const ring = (count) =>
  Array.from({ length: count }, (_, index) => [index, (index + 1) % count]);

export const PETERSEN = [0, 1, 2, 3, 4].flatMap((index) => [
  [index, (index + 1) % 5],
  [index, index + 5],
  [index + 5, ((index + 2) % 5) + 5],
]);

/** Mycielski's graphs: no triangle, yet `colours` colours are needed. */
export function mycielski(colours) {
  let count = 2;
  let edges = [[0, 1]];
  for (let needed = 2; needed < colours; needed++) {
    const shadows = edges.flatMap(([a, b]) => [
      [a, b + count],
      [b, a + count],
    ]);
    const spokes = Array.from({ length: count }, (_, index) => [index + count, 2 * count]);
    edges = [...edges, ...shadows, ...spokes];
    count = 2 * count + 1;
  }
  return graph(count, edges);
}

/** Hajós's construction on copies of a complete graph, which keeps the need for all of its colours. */
export function hajos(colours, copies, random) {
  let [count, edges] = [colours, allPairs(colours)];
  for (let copy = 1; copy < copies; copy++) {
    const cut = edges[random.below(edges.length)];
    const [shared, loose] = random.shuffled(cut);
    const members = [shared, ...Array.from({ length: colours - 1 }, (_, index) => count + index)];
    const joined = allPairs(colours).map((pair) => pair.map((index) => members[index]));
    const isCut = (pair) => pair.includes(shared) && pair.includes(count);
    edges = [
      ...edges.filter((edge) => edge !== cut),
      ...joined.filter((pair) => !isCut(pair)),
      [loose, count],
    ];
    count += colours - 1;
  }
  return graph(count, edges);
}

export function renumbered(puzzle, random) {
  const places = random.shuffled([...puzzle.vertices.keys()]);
  return {
    ...puzzle,
    edges: random.shuffled(puzzle.edges.map((edge) => edge.map((end) => places[end]))),
  };
}

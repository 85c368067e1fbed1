// Puzzles built round a solution that is found first, by plain backtracking and without the solver.
import { span } from './brute-force.ts';
import { allPairs, graph, queens, sudoku } from './puzzles.ts';

export const chance = (random, percent) => random.below(100) < percent;

function backtrack(length, values, clash, random, partial = []) {
  if (partial.length === length) return partial;
  for (const value of random.shuffled([...values])) {
    if (partial.some((other, place) => clash(place, other, partial.length, value))) continue;
    const whole = backtrack(length, values, clash, random, [...partial, value]);
    if (whole) return whole;
  }
  return undefined;
}

const row = (cell) => Math.floor(cell / 9);
const box = (cell) => 3 * Math.floor(cell / 27) + Math.floor((cell % 9) / 3);
const sees = (a, b) => row(a) === row(b) || a % 9 === b % 9 || box(a) === box(b);

export function plantedSudoku(random) {
  const solution = backtrack(81, span(1, 9), (a, x, b, y) => x === y && sees(a, b), random);
  const share = random.below(35);
  const line = solution.map((digit) => (chance(random, share) ? digit : '.')).join('');
  return { puzzle: sudoku(line), solution };
}

/** Each cell may join the cage to its left or the one above it. */
export function plantedKiller(random) {
  const { puzzle, solution } = plantedSudoku(random);
  const cageOf = [];
  for (const cell of span(0, 80)) {
    const beside = cageOf[cell % 9 > 0 && chance(random, 50) ? cell - 1 : cell - 9];
    const fits = beside?.length < 4 && beside.every((other) => solution[other] !== solution[cell]);
    cageOf[cell] = fits ? beside : [];
    cageOf[cell].push(cell);
  }
  const cages = [...new Set(cageOf)].map((cells) => ({
    cells,
    sum: cells.reduce((sum, cell) => sum + solution[cell], 0),
  }));
  return { puzzle: { ...puzzle, cages }, solution };
}

export function plantedQueens(random) {
  const size = 5 + random.below(6);
  const attacks = (a, x, b, y) => x === y || Math.abs(x - y) === b - a;
  return { puzzle: queens(size), solution: backtrack(size, span(1, size), attacks, random) };
}

export function plantedGraph(random) {
  const colours = 3 + random.below(3);
  const solution = span(1, 12).map(() => 1 + random.below(colours));
  const edges = allPairs(12).filter(([a, b]) => solution[a] !== solution[b] && chance(random, 75));
  return { puzzle: graph(12, edges, colours), solution };
}

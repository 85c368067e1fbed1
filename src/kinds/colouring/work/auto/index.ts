import { spend } from '../../../../base/watch.ts';
import { Random } from '../../../../solver/random.ts';
import type { Run } from '../../../../solver/run.ts';
import { searchAutomatically } from '../../../../solver/solve.ts';
import { givenColours, givenRanks, paletteOf } from '../../palette.ts';
import { edgeKey, type Colouring, type Edge } from '../../puzzle.ts';
import { adjacencyOf, compacted, greedyColouring, largest, type Adjacency } from '../graph.ts';
import { colouringModel } from '../model.ts';
import { largeClique } from './clique-walk.ts';
import { mycielskiBound } from './mycielski.ts';
import { degeneracyOrder, dsatur } from './orders.ts';
import { squeeze, type Bounds } from './squeeze.ts';

const MOST_FOR_DSATUR = 5000;

/** The puzzle as a plain graph, and the way back from its colourings. */
interface Plain {
  graph: Adjacency;
  restore(colours: readonly number[]): number[];
}

export function solveColouring(puzzle: Colouring, run: Run): void {
  const { limit } = run.settings;
  const allowed = puzzle.colours;
  // With two colours that no vertex is given, swapping them makes a second solution of any first.
  const spare =
    allowed === null
      ? []
      : paletteOf(puzzle, Math.min(allowed, givenColours(puzzle).length + 2)).slice(
          givenColours(puzzle).length,
        );
  const canSwap = limit === 2 && spare.length === 2 && puzzle.vertices.some(({ given }) => !given);
  if (puzzle.vertices.length === 0 || (allowed !== null && limit !== 1 && !canSwap))
    return searchAutomatically(colouringModel(puzzle), run);

  run.method =
    'DSATUR and local search from above; cliques, Mycielski’s bound and clause learning from below';
  Object.assign(run.counts, { nodes: 0, failures: 0, moves: 0 });
  const plain = plainGraphOf(puzzle);
  if (!plain) return run.exhausted();
  const best = descend(plain, allowed, run);
  if (allowed === null || !best) return;
  const solution = plain.restore(best);
  run.found(() => solution);
  if (canSwap) run.found(() => anotherSolution(puzzle, solution, spare));
}

/** Finds the fewest colours or, given `allowed`, whether those are enough. Returns a colouring that will do. */
function descend(
  { graph, restore }: Plain,
  allowed: number | null,
  run: Run,
): number[] | undefined {
  const counts = Object.assign(run.counts, { nodes: 0, failures: 0, learned: 0, moves: 0 });
  const random = new Random(run.settings.seed);
  let bounds: Bounds = { lower: 0, best: [] };
  const report = ({ lower, best }: Bounds): void => {
    run.bound = lower;
    if (allowed === null && best !== bounds.best) run.improved(restore(best), largest(best));
    bounds = { lower, best };
  };
  const isEnough = (): boolean => largest(bounds.best) <= (allowed ?? bounds.lower);

  const best = firstColouring(graph, run);
  report({ lower: Math.min(2, largest(best)), best });
  run.watch.over(() => {
    const clique = largeClique(graph, random);
    report({ lower: clique.length, best });
    if (!isEnough()) report({ lower: Math.max(clique.length, mycielskiBound(graph)), best });
    for (const moved of squeeze({ graph, clique, counts, random }, bounds, allowed ?? undefined))
      report(moved);
  });
  if (allowed === null ? isEnough() : bounds.lower > allowed) run.exhausted();
  return isEnough() ? bounds.best : undefined;
}

/** If time runs out, a plain greedy colouring is better than none. */
function firstColouring(graph: Adjacency, run: Run): number[] {
  const blank = graph.map(() => 0);
  const careful = run.watch.over(() =>
    graph.length <= MOST_FOR_DSATUR
      ? dsatur(graph)
      : greedyColouring(graph, degeneracyOrder(graph).reverse(), blank),
  );
  return careful ?? greedyColouring(graph, [...graph.keys()], blank);
}

/** The vertices given one colour become one vertex, and those form a clique. Null if two neighbours are given the same. */
function plainGraphOf(puzzle: Colouring): Plain | null {
  const ranks = givenRanks(puzzle);
  const givenCount = largest(ranks);
  let count = givenCount;
  const merged = ranks.map((rank) => (rank > 0 ? rank - 1 : count++));
  let { edges } = puzzle;
  if (givenCount > 0) {
    if (edges.some(([a, b]) => merged[a] === merged[b])) return null;
    const joined = new Map<ReturnType<typeof edgeKey>, Edge>();
    const join = (a: number, b: number): void => {
      spend(1);
      joined.set(edgeKey(a, b), [a, b]);
    };
    for (const [a, b] of edges) join(merged[a], merged[b]);
    for (let a = 0; a < givenCount; a++) for (let b = 0; b < a; b++) join(a, b);
    edges = [...joined.values()];
  }
  return {
    graph: adjacencyOf(count, edges),
    restore(colours) {
      const ordered = compacted([...colours]);
      const palette = paletteOf(puzzle, largest(ordered));
      return merged.map((vertex) => palette[ordered[vertex] - 1]);
    },
  };
}

function anotherSolution(
  { vertices }: Colouring,
  solution: number[],
  [first, second]: number[],
): number[] {
  if (!solution.includes(first))
    return solution.with(
      vertices.findIndex(({ given }) => !given),
      first,
    );
  return solution.map((colour) => (colour === first ? second : colour === second ? first : colour));
}

import { spend } from '../../../../base/watch.ts';
import { Engine } from '../../../../solver/engine.ts';
import { range, type Constraint } from '../../../../solver/model.ts';
import { NodeState } from '../../../../solver/observer.ts';
import { Pacer } from '../../../../solver/pacer.ts';
import type { Random } from '../../../../solver/random.ts';
import type { Run } from '../../../../solver/run.ts';
import { DepthFirstSearch } from '../../../../solver/search/depth-first.ts';
import { DEFAULT_TUNING } from '../../../../solver/settings.ts';
import { cliqueCover } from '../clique-cover.ts';
import { byDescendingDegree, greedyColouring, subgraph, type Adjacency } from '../graph.ts';
import { largestClique } from './clique.ts';
import { kernelOf } from './kernel.ts';
import { PartialCol, TabuCol } from './tabu.ts';

/** A colouring from 1, or that there is none, or that the run ended first. */
export type Answer = number[] | 'impossible' | 'interrupted';

/** The searches take turns. These make a turn of each take about as long, without reading a clock. */
const FIRST_TURN_MOVES_PER_EDGE = 2;
const MOST_FIRST_TURN_MOVES = 20_000;
const MOVES_PER_NODE_AND_EDGE = 1 / 150;

/** Whether k colours are enough. `known` is a colouring with more. */
export function colourWithin(
  graph: Adjacency,
  k: number,
  known: readonly number[],
  run: Run,
  random: Random,
): Answer {
  const { components, rest } = kernelOf(graph, k);
  const colours = graph.map(() => 0);
  for (const members of components) {
    const start = bySize(members.map((vertex) => known[vertex]));
    const answer = colourComponent(subgraph(graph, members), k, start, run, random);
    if (typeof answer === 'string') return answer;
    members.forEach((vertex, index) => (colours[vertex] = answer[index]));
  }
  return greedyColouring(graph, rest, colours);
}

/** Renumbers colours from zero, the most used first, so that the ones to do without are the rarest. */
function bySize(colours: number[]): number[] {
  const classes = [...Map.groupBy(colours, (colour) => colour)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const ranks = new Map(classes.map(([colour], rank) => [colour, rank]));
  return colours.map((colour) => ranks.get(colour)!);
}

function colourComponent(
  graph: Adjacency,
  k: number,
  start: number[],
  run: Run,
  random: Random,
): Answer {
  const counts = run.counts as Required<Run['counts']>;
  const walkers = [new PartialCol(graph, k, random, start), new TabuCol(graph, k, random, start)];
  const edges = graph.reduce((sum, { length }) => sum + length, 0) / 2;
  let proof: DepthFirstSearch | undefined;

  for (
    let moves = Math.min(MOST_FIRST_TURN_MOVES, edges * FIRST_TURN_MOVES_PER_EDGE);
    ;
    moves *= 1.3
  ) {
    for (const walker of walkers) {
      const pacer = new Pacer(run);
      for (let left = moves; left > 0 && !walker.isSolved; left--, counts.moves++) {
        walker.step();
        if (pacer.due() && !pacer.proceed()) return 'interrupted';
      }
      if (walker.isSolved) return Array.from(walker.colours, (colour) => colour + 1);
    }

    proof ??= proofSearch(graph, k, run);
    const pacer = new Pacer(run);
    for (let left = moves / (edges * MOVES_PER_NODE_AND_EDGE); left > 0; left--) {
      const state = proof.step();
      counts.nodes++;
      if (state === NodeState.failed) counts.failures++;
      if (state === NodeState.solved) return proof.solution();
      if (proof.exhausted) return 'impossible';
      if (pacer.due() && !pacer.proceed()) return 'interrupted';
    }
  }
}

/** The general engine, with a clique's colours settled and the other colours taken in order. */
function proofSearch(graph: Adjacency, k: number, run: Run): DepthFirstSearch {
  const clique = largestClique(graph, () => run.proceed());
  const constraints = [clique, ...cliqueCover(graph)].map((scope): Constraint => ({
    type: 'alldifferent',
    label: 'clique',
    scope,
  }));
  if (k - clique.length >= 2) {
    constraints.push({
      type: 'precedence',
      label: 'colours',
      scope: byDescendingDegree(graph),
      values: range(clique.length + 1, k),
    });
  }
  const variables = graph.map((_, vertex) => {
    spend(clique.length);
    const settled = Math.min(k, clique.indexOf(vertex) + 1);
    return { name: '', min: settled || 1, max: settled || k };
  });
  // Matching only pays where a clique needs nearly every colour.
  const engine = new Engine(
    { variables, constraints },
    k - clique.length <= 1 ? 'global' : 'pairwise',
  );
  return new DepthFirstSearch(engine, { ...DEFAULT_TUNING, variable: 'dom-wdeg' }, 1);
}

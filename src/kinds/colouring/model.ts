import {
  range,
  variableOver,
  type Constraint,
  type Model,
  type Variable,
} from '../../solver/model.ts';
import { enforce } from '../limits.ts';
import { cliqueCover } from './clique-cover.ts';
import {
  adjacencyOf,
  byDescendingDegree,
  greedyColouring,
  largest,
  type Adjacency,
} from './graph.ts';
import { givenRanks, paletteOf } from './palette.ts';
import type { Colouring } from './puzzle.ts';

const MAX_CANDIDATES = 1_000_000_000;

/** One variable a vertex, and one `alldifferent` for each clique of a clique cover. */
export function colouringModel(puzzle: Colouring): Model {
  const graph = adjacencyOf(puzzle.vertices.length, puzzle.edges);
  const cliques = cliqueCover(graph).map((scope): Constraint => ({
    type: 'alldifferent',
    label: scope.length > 2 ? 'clique' : 'edge',
    scope,
  }));
  return puzzle.colours === null && graph.length > 0
    ? fewestColours(puzzle, graph, cliques)
    : { variables: withinColours(puzzle, puzzle.colours ?? 0), constraints: cliques };
}

function withinColours(puzzle: Colouring, colours: number): Variable[] {
  enforce(puzzle.vertices.length * colours, MAX_CANDIDATES, 'vertices times colours');
  const palette = paletteOf(puzzle, colours).sort((a, b) => a - b);
  const hasGaps = palette.at(-1) !== colours;
  return puzzle.vertices.map(({ name, given }) => {
    if (given) return variableOver(name, palette.includes(given) ? [given] : []);
    return hasGaps ? variableOver(name, palette) : { name, min: 1, max: colours };
  });
}

/** Values are places in the palette, so that the largest in use counts the colours. */
function fewestColours(puzzle: Colouring, graph: Adjacency, cliques: Constraint[]): Model {
  const ranks = givenRanks(puzzle);
  const enough = largest(greedyColouring(graph, byDescendingDegree(graph), ranks));
  // Room to spare lets the search find a first colouring without backtracking, and improve on it.
  const alwaysEnough = largest(graph.map((row) => row.length)) + 1;
  const size = Math.max(enough, Math.min(alwaysEnough, Math.ceil(1.5 * enough) + 1));
  const variables = puzzle.vertices.map(({ name }, vertex): Variable => ({
    name,
    min: ranks[vertex] || 1,
    max: ranks[vertex] || size,
  }));
  const lowerBound = Math.max(1, largest(cliques.map(({ scope }) => scope.length)));
  const used = variables.length;
  return {
    variables: [
      ...variables,
      { name: 'colours used', min: lowerBound, max: size, auxiliary: true },
    ],
    constraints: [
      ...cliques,
      { type: 'maximum', label: 'colours used', scope: [used, ...range(0, used - 1)] },
    ],
    objective: { sense: 'minimise', variable: used },
    relabel: [0, ...paletteOf(puzzle, size)],
  };
}

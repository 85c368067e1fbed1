import { enforce } from '../../../base/limits.ts';
import { spend } from '../../../base/watch.ts';
import {
  range,
  valuesOf,
  variableOver,
  type Constraint,
  type Model,
  type Variable,
} from '../../../solver/model.ts';
import type { Settings } from '../../../solver/settings.ts';
import { givenRanks, paletteOf } from '../palette.ts';
import type { Colouring } from '../puzzle.ts';
import { cliqueCover } from './clique-cover.ts';
import {
  adjacencyOf,
  byDescendingDegree,
  greedyColouring,
  largest,
  type Adjacency,
} from './graph.ts';

const MAX_CANDIDATES = 1_000_000_000;

/** One variable a vertex, and one `alldifferent` for each clique of a clique cover. */
export function colouringModel(
  puzzle: Colouring,
  settings?: Pick<Settings, 'breakSymmetry'>,
): Model {
  const graph = adjacencyOf(puzzle.vertices.length, puzzle.edges);
  const cliques = cliqueCover(graph).map((scope): Constraint => ({
    type: 'alldifferent',
    label: scope.length > 2 ? 'clique' : 'edge',
    scope,
  }));
  const model =
    puzzle.colours === null && graph.length > 0
      ? fewestColours(puzzle, graph, cliques)
      : { variables: withinColours(puzzle, puzzle.colours ?? 0), constraints: cliques };
  return settings?.breakSymmetry ? withColoursInOrder(model, puzzle, graph, cliques) : model;
}

/** Colours that no vertex is given are interchangeable, so they are made to first appear in order. */
function withColoursInOrder(
  model: Model,
  { vertices }: Colouring,
  graph: Adjacency,
  cliques: Constraint[],
): Model {
  // Starting with the largest clique settles its colours before any search.
  const core = cliques.reduce(
    (best: readonly number[], { scope }) => (scope.length > best.length ? scope : best),
    [],
  );
  const scope = [...new Set([...core, ...byDescendingDegree(graph)])].filter(
    (vertex) => !vertices[vertex].given,
  );
  if (scope.length === 0) return model;
  const given = new Set(
    vertices.flatMap((vertex, index) => (vertex.given ? model.variables[index].min : [])),
  );
  const values = valuesOf(model.variables[scope[0]]).filter((value) => !given.has(value));
  return {
    ...model,
    upToSymmetry: values.length > 1 || undefined,
    constraints: [
      ...model.constraints,
      { type: 'precedence', label: 'interchangeable colours', scope, values },
    ],
  };
}

function withinColours(puzzle: Colouring, colours: number): Variable[] {
  enforce(puzzle.vertices.length * colours, MAX_CANDIDATES, 'vertices times colours');
  const palette = paletteOf(puzzle, colours).sort((a, b) => a - b);
  const hasGaps = palette.at(-1) !== colours;
  return puzzle.vertices.map(({ name, given }) => {
    spend(given ? palette.length : 1);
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

import { count } from '../../base/words.ts';
import type { Kind } from '../kind.ts';
import { givenColours } from './palette.ts';
import { colouringSchema, graphSummary, sortedEdgeKeys, type Colouring } from './puzzle.ts';
import { solveColouring } from './work/auto/index.ts';
import { dimacs } from './work/formats/dimacs.ts';
import { dot } from './work/formats/dot/index.ts';
import { gexf } from './work/formats/gexf.ts';
import { gml } from './work/formats/gml.ts';
import { graph6 } from './work/formats/graph6.ts';
import { graphMl } from './work/formats/graphml.ts';
import { matrixMarket } from './work/formats/matrix-market.ts';
import { metis } from './work/formats/metis.ts';
import { nodeLink } from './work/formats/node-link/index.ts';
import { pajek } from './work/formats/pajek/index.ts';
import { nameTables } from './work/formats/tables/index.ts';
import { tgf } from './work/formats/tgf.ts';
import { COLOURING_WRITERS } from './work/formats/writers.ts';
import { generateMap } from './work/generate.ts';
import { colouringCoaching } from './work/hints.ts';
import { colouringModel } from './work/model.ts';
import { colourClasses, timetableOf } from './work/timetable.ts';

export const colouring: Kind<Colouring> = {
  name: 'colouring',
  schema: colouringSchema,
  formats: [
    dot,
    gml,
    matrixMarket,
    pajek,
    dimacs,
    graph6,
    tgf,
    graphMl,
    gexf,
    nodeLink,
    metis,
    nameTables,
  ],
  writers: COLOURING_WRITERS,
  defaultLimit: 1,
  summary: graphSummary,
  identity: ({ vertices, edges, colours }) =>
    JSON.stringify([
      vertices.map(({ name, given }) => [name, given]),
      sortedEdgeKeys(edges).join(),
      colours,
    ]),
  model: colouringModel,
  auto: solveColouring,
  coaching: colouringCoaching,
  withFixedGoal: (puzzle, solve) => ({
    ...puzzle,
    colours: puzzle.colours ?? Math.max(1, new Set(solve() ?? givenColours(puzzle)).size),
  }),
  generate: generateMap,

  report({ vertices, edges, colours: allowed }, { solution, complete, status, bound }) {
    const colours = solution && new Set(solution).size;
    const trivialBound = edges.length > 0 ? 2 : Math.min(1, vertices.length);
    const refuted = status === 'unsatisfiable' && allowed !== null ? allowed + 1 : 0;
    const lowerBound = Math.max(bound ?? 0, trivialBound, refuted);
    return {
      vertices: vertices.length,
      edges: edges.length,
      colours,
      lowerBound,
      optimal: colours !== null && (colours === lowerBound || (allowed === null && complete)),
    };
  },

  draw: (graph, solution) =>
    colourClasses(graph, solution).map(
      ([colour, names]) => `Colour ${colour}: ${names.join(', ')}`,
    ),
  tabulate: ({ vertices }, solution) => [
    ['Vertex', 'Colour'],
    ...vertices.map(({ name }, vertex) => [name, solution[vertex]]),
  ],
  timetable: timetableOf,
  describeObjective: (colours) => count(colours, 'colour'),
};

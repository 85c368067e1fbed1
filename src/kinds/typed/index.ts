import { compile } from '../../minizinc/compile.ts';
import { searchAutomatically } from '../../solver/solve.ts';
import type { Kind } from '../kind.ts';
import {
  optimises,
  typedSchema,
  typedSummary,
  withoutComments,
  type TypedPuzzle,
} from './puzzle.ts';
import { miniZinc } from './work/formats.ts';
import { typedCoaching } from './work/hints.ts';
import { TYPED_WRITERS } from './work/writers.ts';

export const typed: Kind<TypedPuzzle> = {
  name: 'model',
  schema: typedSchema,
  formats: [miniZinc],
  writers: TYPED_WRITERS,
  defaultLimit: 1,
  summary: typedSummary,
  identity: ({ source }) => withoutComments(source).replace(/\s+/g, ' ').trim(),
  model: ({ source }) => compile(source),
  auto: ({ source }, run) => searchAutomatically(compile(source), run),
  coaching: typedCoaching,
  report: ({ source }, { objective = null, complete }) =>
    optimises(source) ? { objective, optimal: objective !== null && complete } : {},
  draw({ source }, solution) {
    const { variables } = compile(source);
    return solution.map((value, index) => `${variables[index].name} = ${value}`);
  },
};

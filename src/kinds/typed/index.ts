import { compile } from '../../minizinc/compile.ts';
import { searchAutomatically } from '../../solver/solve.ts';
import type { Kind } from '../kind.ts';
import {
  modelSummary,
  optimises,
  typedModelSchema,
  withoutComments,
  type TypedModel,
} from './puzzle.ts';
import { miniZinc } from './work/formats.ts';
import { modelCoaching } from './work/hints.ts';
import { MODEL_WRITERS } from './work/writers.ts';

export const model: Kind<TypedModel> = {
  name: 'model',
  schema: typedModelSchema,
  formats: [miniZinc],
  writers: MODEL_WRITERS,
  defaultLimit: 1,
  summary: modelSummary,
  identity: ({ source }) => withoutComments(source).replace(/\s+/g, ' ').trim(),
  model: ({ source }) => compile(source),
  auto: ({ source }, run) => searchAutomatically(compile(source), run),
  coaching: modelCoaching,
  report: ({ source }, { objective = null, complete }) =>
    optimises(source) ? { objective, optimal: objective !== null && complete } : {},
  draw({ source }, solution) {
    const { variables } = compile(source);
    return solution.map((value, index) => `${variables[index].name} = ${value}`);
  },
};

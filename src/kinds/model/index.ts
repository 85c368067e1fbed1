import { count } from '../../base/words.ts';
import { Fit, readingOf, type Format } from '../../files/format.ts';
import { titleOf } from '../../files/lines.ts';
import { searchAutomatically } from '../../solver/solve.ts';
import type { Kind } from '../kind.ts';
import { compile } from './compile.ts';
import { modelCoaching } from './hints.ts';
import { optimises, typedModelSchema, withoutComments, type TypedModel } from './puzzle.ts';
import { MODEL_WRITERS } from './writers.ts';

const ITEM =
  /(^|;)[ \t]*(var\s[^:;\n]{1,200}:|array\s*\[|constraint\b[^;]{1,2000};|solve\s+(satisfy|minimize|maximize|::)|include\s+"|(int|set of int|float|bool)\s*:\s*\w+\s*[=;])/m;

const miniZinc: Format<TypedModel> = {
  fit: (head) => (ITEM.test(withoutComments(head)) ? Fit.certain : Fit.no),
  read(source) {
    compile(source);
    return readingOf({ kind: 'model', source }, titleOf(source));
  },
};

export const model: Kind<TypedModel> = {
  name: 'model',
  schema: typedModelSchema,
  formats: [miniZinc],
  writers: MODEL_WRITERS,
  defaultLimit: 1,
  summary: ({ source }) =>
    count(withoutComments(source).match(/\bconstraint\b/g)?.length ?? 0, 'constraint'),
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

import { compile } from '../../../minizinc/compile.ts';
import { SourceError } from '../../../minizinc/source-error.ts';
import { traceAc3 } from '../../../solver/ac3.ts';
import { Engine } from '../../../solver/engine.ts';
import { sizeOf, type Model } from '../../../solver/model.ts';
import { stated, type StatedModel } from '../../../solver/stated.ts';
import { MOST_DRAWN, type Analysis, type Drawing } from '../analysis.ts';
import type { TypedPuzzle } from '../puzzle.ts';
import { placesIn } from './layout.ts';

const AC3_LIMITS = { links: 400, domainSize: 100 };

export function analyse({ source }: TypedPuzzle): Analysis {
  try {
    const compiled = compile(source);
    const model = stated(compiled);
    const { variables, constraints } = model;
    const values = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
    const fits = variables.length <= MOST_DRAWN.variables && values <= MOST_DRAWN.values;
    return {
      variables: variables.length,
      constraints: constraints.length,
      drawing: fits ? drawingOf(model, compiled) : undefined,
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return {
      mistake: { ...error.span, message: error.message, reason: error.reason },
      variables: 0,
      constraints: 0,
    };
  }
}

function drawingOf(model: StatedModel, compiled: Model): Drawing {
  const { variables, constraints } = model;
  const arcs = constraints.reduce(
    (sum, { type, scope }) => sum + (type === 'alldifferent' ? scope.length ** 2 : 2),
    0,
  );
  const suitsAc3 =
    arcs <= AC3_LIMITS.links &&
    variables.every((variable) => sizeOf(variable) <= AC3_LIMITS.domainSize);
  const engine = new Engine(compiled, 'global');
  return {
    model,
    points: placesIn(model),
    fixpoint: engine.propagate() ? variables.map((_, index) => engine.domains.values(index)) : null,
    ac3: suitsAc3 ? traceAc3(model) : undefined,
  };
}

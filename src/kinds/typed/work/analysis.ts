import { compile } from '../../../minizinc/compile.ts';
import { SourceError, type Span } from '../../../minizinc/source-error.ts';
import { traceAc3, type Ac3Trace } from '../../../solver/ac3.ts';
import { fixpointOf } from '../../../solver/engine.ts';
import { sizeOf, type Model } from '../../../solver/model.ts';
import type { Point } from '../../colouring/puzzle.ts';
import type { TypedPuzzle } from '../puzzle.ts';
import { placesIn } from './layout.ts';

export const MOST_DRAWN = { variables: 300, values: 50_000 };
const AC3_LIMITS = { links: 400, domainSize: 100 };

/** A model's constraint network, ready to draw. */
export interface Drawing {
  model: Model;
  /** The variables' places, then the constraints'. Without them, the network is too tangled to draw. */
  points?: Point[];
  /** The domains after propagation, or null if it fails. */
  fixpoint: number[][] | null;
  ac3?: Ac3Trace;
}

export interface Analysis {
  mistake?: Span & { message: string; reason: string };
  variables: number;
  constraints: number;
  /** Absent if there is a mistake, or too much to draw. */
  drawing?: Drawing;
}

export function analyse({ source }: TypedPuzzle): Analysis {
  try {
    const model = compile(source);
    const { variables, constraints } = model;
    const values = variables.reduce((sum, variable) => sum + sizeOf(variable), 0);
    const fits = variables.length <= MOST_DRAWN.variables && values <= MOST_DRAWN.values;
    return {
      variables: variables.filter(({ auxiliary }) => !auxiliary).length,
      constraints: constraints.length,
      drawing: fits ? drawingOf(model) : undefined,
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

function drawingOf(model: Model): Drawing {
  const { variables, constraints } = model;
  const arcs = constraints.reduce(
    (sum, { type, scope }) => sum + (type === 'alldifferent' ? scope.length ** 2 : 2),
    0,
  );
  const suitsAc3 =
    arcs <= AC3_LIMITS.links &&
    variables.every((variable) => sizeOf(variable) <= AC3_LIMITS.domainSize);
  return {
    model,
    points: placesIn(model),
    fixpoint: fixpointOf(model, 'global'),
    ac3: suitsAc3 ? traceAc3(model) : undefined,
  };
}

import type { Request } from '../../../src/contract/api.ts';
import type { SolveProgress } from '../../../src/contract/records.ts';
import type { Puzzle } from '../../../src/kinds/index.ts';
import { workOf } from '../../../src/kinds/work/index.ts';
import type { Measurement } from '../../../src/runs/measurement.ts';
import type { Model } from '../../../src/solver/model.ts';
import { keepingIn, Run, type Outcome } from '../../../src/solver/run.ts';
import type { Settings } from '../../../src/solver/settings.ts';
import { Recorder } from '../../../src/solver/trace/recorder.ts';
import { inspect, type NodeView } from '../../../src/tasks/inspect.ts';
import { Stopwatch } from '../../../src/tasks/measure.ts';
import { partingOf, shapeOf, type Parting, type Shape } from '../../../src/tasks/shape.ts';
import { solvePuzzle } from '../../../src/tasks/solve.ts';
import type { Context } from './context.ts';

interface RunInput {
  puzzle: Puzzle;
  settings: Settings;
}

/** Solutions are kept for stepping through until they hold this many values in all. */
const KEPT_VALUES = 200_000;

const stopwatch = new Stopwatch();
/** Playing a search back asks about one model many times a second. */
let inspected: { key: string; model: Model } | undefined;

export const SOLVE_TASKS = {
  /** `auto` takes shortcuts that have no tree to record. */
  solve(
    { puzzle, settings }: RunInput,
    { shouldStop, onProgress }: Context,
  ): { outcome: Outcome; solutions: number[][] } {
    const report = onProgress as (progress: SolveProgress) => void;
    const solutions: number[][] = [];
    const observer =
      settings.algorithm === 'auto'
        ? undefined
        : new Recorder(({ legend, records }) =>
            report({ chunk: { legend, records: Buffer.from(records.buffer).toString('base64') } }),
          );
    const outcome = solvePuzzle(puzzle, settings, {
      observer,
      shouldStop,
      onSolution: keepingIn(solutions, KEPT_VALUES),
      onProgress(outcome) {
        observer?.flush();
        report({ outcome });
      },
    });
    observer?.flush();
    return { outcome, solutions };
  },

  inspect({ puzzle, settings, route }: Omit<Request<'inspect'>, 'job'>): NodeView {
    const key = JSON.stringify([puzzle, settings]);
    if (inspected?.key !== key) inspected = { key, model: workOf(puzzle).model(puzzle, settings) };
    return inspect(inspected.model, settings, route);
  },

  measure(
    { puzzle, settings, budgetMs }: RunInput & { budgetMs: number },
    { shouldStop, onProgress }: Context,
  ): Measurement {
    onProgress(new Run(settings).outcome());
    return stopwatch.measure(puzzle, settings, budgetMs, { shouldStop, onProgress });
  },

  shape: ({ puzzle, settings }: RunInput, { shouldStop }: Context): Shape =>
    shapeOf(puzzle, settings, shouldStop),

  parting: ({ puzzle, settings }: Omit<Request<'parting'>, 'job'>): Parting | null =>
    partingOf(puzzle, settings),
};

import type { Model } from './model.ts';
import { Run, type Monitor, type Outcome } from './run.ts';
import { propagateAndSearch } from './search/propagate.ts';
import { DEFAULT_TUNING, type Algorithm, type Settings, type Tuning } from './settings.ts';

type Search = (model: Model, run: Run, tuning: Tuning) => void;

const SEARCHES: Record<Algorithm, Search> = {
  auto: searchWith({ variable: 'dom-wdeg' }),
  propagate: propagateAndSearch,
};

/** Runs the algorithm that the run's settings name. */
export function search(model: Model, run: Run): void {
  run.relabel = model.relabel;
  SEARCHES[run.settings.algorithm](model, run, { ...DEFAULT_TUNING, ...run.settings });
}

/** A propagating search with tuning of `auto`'s choosing, which the run then reports. */
export function searchWith(choice: Partial<Tuning>): (model: Model, run: Run) => void {
  const tuning = { ...DEFAULT_TUNING, ...choice };
  return (model, run) => {
    run.method ??= `${tuning.propagation} propagation, ${tuning.variable}, ${tuning.value} value`;
    propagateAndSearch(model, run, tuning);
  };
}

export function solveModel(model: Model, settings: Settings, monitor?: Monitor): Outcome {
  const run = new Run(settings, monitor);
  search(model, run);
  return run.outcome();
}

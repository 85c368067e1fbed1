import type { StoredRun } from '../../../contract/records.ts';
import { describeSettings } from '../../../runs/labels.ts';
import { isFinished } from '../../../runs/measurement.ts';

export const SORT_KEYS = {
  Settings: ({ settings }: StoredRun) => describeSettings(settings),
  Result: ({ outcome }: StoredRun) => outcome.objective ?? outcome.solutions,
  Nodes: ({ outcome }: StoredRun) => outcome.nodes,
  Failures: ({ outcome }: StoredRun) => outcome.failures,
  Checks: ({ outcome }: StoredRun) => outcome.checks,
  Moves: ({ outcome }: StoredRun) => outcome.moves,
  Time: ({ outcome }: StoredRun) => outcome.ms,
  Run: ({ id }: StoredRun) => id,
};

export type Column = keyof typeof SORT_KEYS;

/** Runs with nothing in the column come last, in either direction. */
export function sortedRuns(
  runs: readonly StoredRun[],
  column: Column,
  direction: 1 | -1,
): StoredRun[] {
  return runs.toSorted((first, second) => {
    const [a, b] = [first, second].map((run) => SORT_KEYS[column](run));
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    return direction * (a < b ? -1 : Number(a > b));
  });
}

/** For each question asked of the puzzle as it is now, the fastest run that answered it, if it had a rival. */
export function bestRuns(runs: readonly StoredRun[]): Set<StoredRun> {
  const byQuestion = Map.groupBy(
    runs.filter(({ current }) => current),
    ({ settings, outcome }) => `${settings.limit} ${settings.limit !== 1 && outcome.upToSymmetry}`,
  );
  const winners = [...byQuestion.values()]
    .filter(({ length }) => length > 1)
    .flatMap((rivals) =>
      sortedRuns(
        rivals.filter(({ outcome }) => isFinished(outcome)),
        'Time',
        1,
      ).slice(0, 1),
    );
  return new Set(winners);
}

import { namesOf } from '../runs/labels.ts';
import type { Contender } from '../runs/verdict.ts';
import type { Outcome } from '../solver/run.ts';
import type { Comparison, Result } from './schemas/comparison.ts';

/** First the empty comparison, then news of each run in turn. */
export type ComparisonProgress =
  | { plan: Comparison }
  | ({ subject: number; setting: number } & ({ live: Outcome } | { result: Result }));

export interface ComparisonEntry {
  id: number;
  puzzleId: number;
  title: string;
  verdict: string;
  createdAt: string;
}

export function contendersOf({ settings, results }: Comparison): Contender[] {
  return namesOf(settings).map((name, setting) => ({
    name,
    results: results.map((row) => row[setting]?.measurement ?? null),
  }));
}

/** The name under which one setting's runs can be stopped, while the others go on. */
export function settingJob(job: string, setting: number): string {
  return `${job}/${setting}`;
}

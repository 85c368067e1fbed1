import { messageOf } from '../../src/base/input-error.ts';
import type { Request } from '../../src/contract/api.ts';
import { settingJob, type ComparisonProgress } from '../../src/contract/comparison.ts';
import type { Comparison, Result } from '../../src/contract/schemas/comparison.ts';
import { FAMILIES, type Puzzle } from '../../src/kinds/index.ts';
import type { Outcome } from '../../src/solver/run.ts';
import { completeSettings, hasTree, type Settings } from '../../src/solver/settings.ts';
import type { Jobs } from './jobs/jobs.ts';
import { Stopped } from './jobs/lane.ts';
import type { JobOptions, Pool } from './jobs/pool.ts';
import type { Library } from './library/library.ts';

/** How long a short run is repeated for: on one puzzle, and on each of many. */
const BUDGET_MS = { one: 300, many: 30 };

interface Subject {
  id?: number;
  name: string;
  size?: number;
  puzzle: Puzzle;
}

interface Means {
  pool: Pool;
  library: Library;
  jobs: Jobs;
}

/** Runs every setting on every puzzle, one at a time, and stores the comparison and its runs. */
export async function compareAndStore(
  means: Means,
  request: Request<'compare'>,
  { signal, onProgress }: Required<JobOptions>,
): Promise<{ comparison: Comparison; unsaved?: string }> {
  const { pool, library, jobs } = means;
  const report = onProgress as (progress: ComparisonProgress) => void;
  const settings = request.settings.map((asked) => completeSettings(asked, 1));
  const subjects = subjectsOf(library, request);
  const isSingle = subjects.length === 1;
  const comparison: Comparison = {
    settings,
    subjects: subjects.map(({ name, size }) => ({ name, size })),
    puzzle: isSingle ? subjects[0].puzzle : undefined,
    overOthers: request.over !== undefined,
    results: subjects.map(() => settings.map(() => null)),
  };
  report({ plan: comparison });

  await Promise.all(
    settings.map((own, setting) =>
      jobs.track(settingJob(request.job, setting), async (job) => {
        const either = AbortSignal.any([signal, job.signal]);
        for (const [subject, { puzzle }] of subjects.entries()) {
          const options = {
            signal: either,
            onProgress: (live: unknown) => report({ subject, setting, live: live as Outcome }),
          };
          const result = await runOne(pool, puzzle, own, isSingle, options);
          comparison.results[subject][setting] = result;
          report({ subject, setting, result });
        }
      }),
    ),
  );

  try {
    library.store.write(() => store(library, request.id, comparison, subjects));
    return { comparison };
  } catch (error) {
    return { comparison, unsaved: messageOf(error) };
  }
}

function subjectsOf(library: Library, { id, puzzle, over }: Request<'compare'>): Subject[] {
  if (!over) return [{ id, name: library.puzzles.get(id).name, puzzle }];
  if (over.ids) return over.ids.map((each) => library.puzzles.get(each));
  const sizes: Partial<Record<string, number[]>> = over;
  return FAMILIES.flatMap(({ kind, member }) =>
    (sizes[kind] ?? []).map((size) => ({ size, ...member(size) })),
  );
}

async function runOne(
  pool: Pool,
  puzzle: Puzzle,
  settings: Settings,
  isSingle: boolean,
  options: Required<JobOptions>,
): Promise<Result> {
  const { signal } = options;
  const budgetMs = isSingle ? BUDGET_MS.one : BUDGET_MS.many;
  const measureThenRecord = async (): Promise<Result> => {
    const measurement = await pool.run('measure', { puzzle, settings, budgetMs }, options);
    const wantsShape = isSingle && hasTree(settings) && !signal.aborted;
    return {
      measurement,
      shape: wantsShape
        ? await pool.run('shape', { puzzle, settings }, { signal }).catch(() => undefined)
        : undefined,
    };
  };
  return pool.timed.enter(measureThenRecord, signal).catch((error: unknown) => ({
    error: error instanceof Stopped ? 'stopped' : messageOf(error),
  }));
}

function store(library: Library, owner: number, comparison: Comparison, subjects: Subject[]): void {
  library.comparisons.add(owner, comparison);
  subjects.forEach(({ id, puzzle }, subject) =>
    comparison.results[subject].forEach((result, setting) => {
      if (id && result?.measurement)
        library.runs.add(id, {
          puzzle,
          settings: { ...comparison.settings[setting], seed: result.measurement.seed },
          outcome: result.measurement.outcome,
        });
    }),
  );
}

import { messageOf } from '../../src/base/input-error.ts';
import type { Request } from '../../src/contract/api.ts';
import type { SolveReply } from '../../src/contract/records.ts';
import { settingsFor } from '../../src/runs/settings.ts';
import { Run, type Outcome } from '../../src/solver/run.ts';
import { Stopped } from './jobs/lane.ts';
import type { JobOptions, Pool } from './jobs/pool.ts';
import type { Library } from './library/library.ts';

/** Runs the solver on a worker, and stores the run however it ends. */
export async function solveAndStore(
  pool: Pool,
  library: Library,
  { id, puzzle, settings: asked }: Request<'solve'>,
  { signal, onProgress }: Required<JobOptions>,
): Promise<SolveReply> {
  const settings = settingsFor(puzzle, asked);
  let started: number | undefined;
  let latest = new Run(settings).outcome();
  const noteProgress = (progress: unknown): void => {
    latest = (progress as { outcome?: Outcome }).outcome ?? latest;
    onProgress(progress);
  };

  const { outcome, solutions } = await pool.timed
    .enter(() => {
      started = performance.now();
      return pool.run('solve', { puzzle, settings }, { signal, onProgress: noteProgress });
    }, signal)
    .catch((error: unknown) => {
      if (!(error instanceof Stopped)) throw error;
      // The thread was ended in the middle of a step, so its last report stands for the run.
      const outcome: Outcome = {
        ...latest,
        interrupted: 'stopped',
        ms: started === undefined ? 0 : performance.now() - started,
      };
      return { outcome, solutions: [] };
    });

  try {
    if (started !== undefined) library.runs.add(id, { puzzle, settings, outcome });
    return { settings, outcome, solutions };
  } catch (error) {
    return { settings, outcome, solutions, unsaved: messageOf(error) };
  }
}

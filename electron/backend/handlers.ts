import type { Handlers } from '../../src/contract/api.ts';
import type { Backend } from './backend.ts';
import type { Jobs } from './jobs/jobs.ts';
import { solveAndStore } from './solving.ts';

/** The contract, implemented. Each window has its own `jobs`. */
export function handlersFor(backend: Backend, jobs: Jobs): Handlers {
  const { library, pool } = backend;
  const { puzzles, runs } = library;
  return {
    start: () => backend.startup(),
    takeOfferedFiles: () => backend.takeOfferedFiles(),

    listPuzzles: (query) => puzzles.list(query),
    openPuzzle: ({ id }) => backend.open(id),
    createPuzzle: ({ name, puzzle }) => puzzles.create(name, puzzle),
    savePuzzle: ({ id, puzzle }) => puzzles.save(id, puzzle),
    renamePuzzle: ({ id, name }) => puzzles.rename(id, name),
    duplicatePuzzle: ({ id }) => puzzles.duplicate(id),
    deletePuzzle: ({ id }) => puzzles.delete(id),
    restorePuzzle: ({ id }) => puzzles.restore(id),
    listRuns: ({ id }) => runs.list(id),
    puzzleOfRun: ({ run }) => runs.puzzleOf(run),

    previewImport: ({ job, ...input }) =>
      jobs.track(job, (options) =>
        pool.run('previewImport', { ...input, library: library.file }, options),
      ),
    importFile: ({ job, ...input }) =>
      jobs.track(job, (options) =>
        pool.run('importFile', { ...input, library: library.file }, options),
      ),

    solve: (request) =>
      jobs.track(request.job, (options) => solveAndStore(pool, library, request, options)),
    check: ({ job, ...input }) => jobs.track(job, (options) => pool.run('check', input, options)),
    layOut: ({ job, ...input }) => jobs.track(job, (options) => pool.run('layOut', input, options)),
    stop: ({ job }) => jobs.stop(job),
  };
}

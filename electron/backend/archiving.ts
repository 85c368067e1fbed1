import { isDeepStrictEqual } from 'node:util';
import { writeArchive } from '../../src/contract/archive.ts';
import type { ArchiveEntry } from '../../src/contract/schemas/archive.ts';
import type { Library } from './library/library.ts';

/** The whole library, as it was at one moment. */
export function exportLibrary(library: Library): string {
  return library.store.read(() =>
    writeArchive(
      library.puzzles.list().entries.map(({ id, name, createdAt, status }) => ({
        name,
        createdAt,
        status,
        ...belongingsOf(library, id),
      })),
    ),
  );
}

function belongingsOf(
  { puzzles, games, runs, comparisons }: Library,
  id: number,
): Omit<ArchiveEntry, 'name' | 'createdAt' | 'status'> {
  const snapshots = new Map<string, number>();
  const ownRuns = runs
    .list(id)
    .reverse()
    .map(({ id: run, createdAt, settings, outcome }) => {
      const key = JSON.stringify(runs.puzzleOf(run));
      if (!snapshots.has(key)) snapshots.set(key, snapshots.size);
      return { snapshot: snapshots.get(key)!, createdAt, settings, outcome };
    });
  return {
    puzzle: puzzles.get(id).puzzle,
    game: games.get(id),
    snapshots: [...snapshots.keys()].map((key) => JSON.parse(key) as ArchiveEntry['puzzle']),
    runs: ownRuns,
    comparisons: comparisons
      .list(id)
      .reverse()
      .map(({ id: own, createdAt }) => ({ createdAt, comparison: comparisons.get(own) })),
  };
}

/**
 * Which of the `twins`, which pose the entry's problem, it can be merged into: one with no other
 * game in play. So copies stay copies, and no game is overwritten.
 */
export function homeFor(
  library: Library,
  { name, game }: ArchiveEntry,
  twins: { id: number; name: string }[],
): { id: number; name: string } | undefined {
  const homes = twins.filter(
    ({ id }) => !game || isDeepStrictEqual(library.games.get(id) ?? game, game),
  );
  return homes.find((home) => home.name === name) ?? homes[0];
}

/** Adds what the puzzle does not have yet, so that importing twice changes nothing. */
export function restoreBelongings(
  { games, runs, comparisons }: Library,
  id: number,
  entry: ArchiveEntry,
): void {
  if (entry.game) games.save(id, entry.game, entry.status);
  const keyOf = ({ createdAt, outcome }: { createdAt: string; outcome: { ms: number } }): string =>
    `${createdAt} ${outcome.ms}`;
  const knownRuns = new Set(entry.runs.length > 0 ? runs.list(id).map(keyOf) : []);
  for (const run of entry.runs)
    if (!knownRuns.has(keyOf(run))) runs.add(id, { ...run, puzzle: entry.snapshots[run.snapshot] });
  const knownTimes = new Set(
    entry.comparisons.length > 0 ? comparisons.list(id).map(({ createdAt }) => createdAt) : [],
  );
  for (const { createdAt, comparison } of entry.comparisons)
    if (!knownTimes.has(createdAt)) comparisons.add(id, comparison, createdAt);
}

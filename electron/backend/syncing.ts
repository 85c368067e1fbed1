/** Saves that name the revision that they build on, and news of what others have saved. */
import type { Request } from '../../src/contract/api.ts';
import type { News, Stamp, SyncReply, Versioned } from '../../src/contract/records.ts';
import type { Puzzle } from '../../src/kinds/index.ts';
import type { Game } from '../../src/play/game.ts';
import type { History } from '../../src/play/history.ts';
import type { Library } from './library/library.ts';
import type { Part } from './library/revisions.ts';
import { preferencesIn } from './preferences.ts';

export function editsOf(
  { store, puzzles, histories, revisions }: Library,
  id: number,
): Versioned<History<Puzzle>> {
  return store.read(() => ({
    revision: revisions.of(id, 'puzzle'),
    value: { ...histories.get(id), present: puzzles.get(id).puzzle },
  }));
}

export function gameOf({ store, games, revisions }: Library, id: number): Versioned<Game | null> {
  return store.read(() => ({ revision: revisions.of(id, 'game'), value: games.get(id) }));
}

export function syncPuzzle(
  library: Library,
  { id, edits, stamp }: Request<'syncPuzzle'>,
): SyncReply<History<Puzzle>> {
  return sync(library, id, 'puzzle', stamp, editsOf, (target) => {
    library.puzzles.save(target, edits.present);
    library.histories.save(target, edits);
  });
}

export function syncGame(
  library: Library,
  { id, game, status, stamp }: Request<'syncGame'>,
): SyncReply<Game | null> {
  return sync(library, id, 'game', stamp, gameOf, (target) =>
    library.games.save(target, game, status),
  );
}

/** Working on a puzzle that was deleted elsewhere brings it back. */
function sync<T>(
  library: Library,
  id: number,
  part: Part,
  stamp: Stamp,
  read: (library: Library, id: number) => Versioned<T>,
  write: (id: number) => void,
): SyncReply<T> {
  const { store, puzzles, revisions } = library;
  return store.write(() => {
    if (!puzzles.has(id)) puzzles.restore(id);
    if (revisions.isCurrent(id, part, stamp)) {
      write(id);
      return { revision: revisions.sign(id, part, stamp) };
    }
    const theirs = read(library, id);
    if (!stamp.keepsBoth) return { theirs };
    const { id: copyId, name } = puzzles.duplicate(id, '(other version)');
    write(copyId);
    return { theirs, copy: { id: copyId, name } };
  });
}

/** Time alone is never a change: it counts only for the moves that it was measured on. */
export function saveClock(
  { store, games, revisions }: Library,
  { id, revision, elapsedMs }: Request<'saveClock'>,
): void {
  store.write(() => {
    if (revisions.of(id, 'game') === revision) games.advanceClock(id, elapsedMs);
  });
}

export function newsOf(library: Library, { id, known }: Request<'catchUp'>): News {
  const { store, puzzles, revisions } = library;
  return store.read(() => {
    const preferences = preferencesIn(library);
    const name = id === undefined ? undefined : puzzles.nameOf(id);
    if (id === undefined || name === undefined) return { preferences };
    const isNewer = (part: Part): boolean => revisions.of(id, part) > (known[part] ?? Infinity);
    return {
      preferences,
      name,
      edits: isNewer('puzzle') ? editsOf(library, id) : undefined,
      game: isNewer('game') ? gameOf(library, id) : undefined,
    };
  });
}

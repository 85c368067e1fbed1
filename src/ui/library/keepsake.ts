import { writeArchive } from '../../contract/archive.ts';
import type { ArchiveEntry } from '../../contract/schemas/archive.ts';
import { download } from '../parts/download.ts';
import type { OpenPuzzle } from '../state/open-puzzle.svelte.ts';

/** Saves the puzzle on screen and its game, with no help from the backend. Import reads it back. */
export function saveKeepsake(open: OpenPuzzle): void {
  const { name, puzzle } = open;
  const entry: ArchiveEntry = {
    name,
    createdAt: new Date().toISOString(),
    puzzle,
    status: 'new',
    game: null,
    snapshots: [],
    runs: [],
    comparisons: [],
    ...open.keepsakes(),
  };
  download(`${name}.json`, writeArchive([entry]));
}

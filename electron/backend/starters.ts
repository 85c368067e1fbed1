import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIncoming, store } from './importing.ts';
import type { Library } from './library/library.ts';
import { STARTERS_FOLDER } from './paths.ts';

/** Fills a library with the starter puzzles, once: those that are deleted stay deleted. */
export function addStarters(library: Library): void {
  if (library.recall('starters')) return;
  const puzzles = readdirSync(STARTERS_FOLDER)
    .sort()
    .flatMap(
      (name) =>
        readIncoming({ name, text: readFileSync(join(STARTERS_FOLDER, name), 'utf8') }).puzzles,
    );
  library.store.write(() => {
    store(library, { puzzles, warnings: [], problems: [] });
    library.remember('starters', 'added');
  });
}

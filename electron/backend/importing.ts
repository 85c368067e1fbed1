import type { ImportPreview, ImportReply } from '../../src/contract/records.ts';
import type { ArchiveEntry } from '../../src/contract/schemas/archive.ts';
import { kindOf } from '../../src/kinds/index.ts';
import { homeFor, restoreBelongings } from './archiving.ts';
import type { Incoming, NamedPuzzle } from './incoming.ts';
import { fingerprintOf } from './library/fingerprint.ts';
import type { Library } from './library/library.ts';

const SAMPLE_SIZE = 6;
const PROGRESS_EVERY = 1000;

/** The work that a preview and an import share, done once and outside any lock. */
export interface Batch extends Pick<Incoming, 'readAs' | 'remarks'> {
  items: { found: NamedPuzzle | ArchiveEntry; fingerprint: string }[];
}

export function batchOf({ readAs, remarks, puzzles }: Incoming): Batch {
  const items = Array.from(puzzles, (found) => ({
    found,
    fingerprint: fingerprintOf(found.puzzle),
  }));
  return { readAs, remarks, items };
}

function knownAs(
  library: Library,
  { found, fingerprint }: Batch['items'][number],
  taken: ReadonlySet<number>,
): { id: number; name: string } | undefined {
  const twins = library.puzzles.withFingerprint(fingerprint);
  return 'runs' in found
    ? homeFor(
        library,
        found,
        twins.filter(({ id }) => !taken.has(id)),
      )
    : twins.at(0);
}

export function preview(library: Library, { readAs, remarks, items }: Batch): ImportPreview {
  const seen = new Set<string>();
  const taken = new Set<number>();
  let duplicates = 0;
  library.store.read(() => {
    for (const item of items) {
      const known = knownAs(library, item, taken);
      if (known) taken.add(known.id);
      if (known || (seen.has(item.fingerprint) && !('runs' in item.found))) duplicates++;
      seen.add(item.fingerprint);
    }
  });
  const sample = items.slice(0, SAMPLE_SIZE).map(({ found: { name, puzzle } }) => ({
    name,
    puzzle,
    summary: kindOf(puzzle).summary(puzzle),
  }));
  return { readAs, total: items.length, duplicates, sample, ...remarks };
}

/** Adds every puzzle that is not there yet or, if anything fails, none. */
export function store(
  library: Library,
  { items, remarks: { warnings, problems } }: Batch,
  onProgress?: (fraction: number) => void,
): ImportReply {
  const reply: ImportReply = { added: 0, duplicates: [], firstId: null, warnings, problems };
  const now = new Date().toISOString();
  const taken = new Set<number>();
  library.store.write(() =>
    items.forEach((item, index) => {
      if (index % PROGRESS_EVERY === 0) onProgress?.(index / items.length);
      const { found, fingerprint } = item;
      const entry = 'runs' in found ? found : undefined;
      const known = knownAs(library, item, taken);
      if (known) reply.duplicates.push(known.name);
      else reply.added++;
      const { id } =
        known ??
        library.puzzles.create(found.name, found.puzzle, entry?.createdAt ?? now, fingerprint);
      if (entry) restoreBelongings(library, id, entry);
      taken.add(id);
      reply.firstId ??= id;
    }),
  );
  return reply;
}

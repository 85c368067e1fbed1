import { isArchive, readArchive, type ArchiveEntry } from '../../src/contract/archive.ts';
import type { ImportPreview, ImportReply, TextFile } from '../../src/contract/records.ts';
import type { Found } from '../../src/files/format.ts';
import { kindOf, type KindName, type Puzzle } from '../../src/kinds/index.ts';
import { readPuzzles } from '../../src/kinds/read.ts';
import { homeFor, restoreBelongings } from './archiving.ts';
import { fingerprintOf } from './library/fingerprint.ts';
import type { Library } from './library/library.ts';

const SAMPLE_SIZE = 6;
const PROGRESS_EVERY = 1000;

export type NamedPuzzle = Required<Found<Puzzle>>;

/** A file that has been read in full, and has changed nothing yet. */
export interface Incoming {
  warnings: string[];
  problems: string[];
  puzzles: (NamedPuzzle | ArchiveEntry)[];
}

/** Puzzles with no title of their own are named after the file. */
export function readIncoming({ name, text }: TextFile, kind?: KindName): Incoming {
  if (isArchive(text)) return { puzzles: readArchive(text), warnings: [], problems: [] };
  const reading = readPuzzles(text, { kind }, name);
  const stem = name.replace(/(?<=.)\.\w+$/, '').trim() || 'Imported';
  const numbered = reading.puzzles.length > 1;
  return {
    ...reading.evidence.remarks(),
    puzzles: [...reading.puzzles].map(({ puzzle, name }, index) => ({
      puzzle,
      name: name ?? (numbered ? `${stem} ${index + 1}` : stem),
    })),
  };
}

function knownAs(
  library: Library,
  found: Incoming['puzzles'][number],
  taken: ReadonlySet<number>,
): { id: number; name: string } | undefined {
  return 'runs' in found
    ? homeFor(library, found, taken)
    : library.puzzles.withFingerprint(fingerprintOf(found.puzzle)).at(0);
}

export function preview(
  library: Library,
  { puzzles, warnings, problems }: Incoming,
): ImportPreview {
  const seen = new Set<string>();
  const taken = new Set<number>();
  const fresh = library.store.read(() =>
    puzzles.filter((found) => {
      const known = knownAs(library, found, taken);
      if (known) taken.add(known.id);
      return !known && ('runs' in found || seen.size < seen.add(fingerprintOf(found.puzzle)).size);
    }),
  );
  const sample = puzzles
    .slice(0, SAMPLE_SIZE)
    .map(({ name, puzzle }) => ({ name, puzzle, summary: kindOf(puzzle).summary(puzzle) }));
  return {
    total: puzzles.length,
    duplicates: puzzles.length - fresh.length,
    sample,
    warnings,
    problems,
  };
}

/** Adds every puzzle that is not there yet or, if anything fails, none. */
export function store(
  library: Library,
  { puzzles, warnings, problems }: Incoming,
  onProgress?: (fraction: number) => void,
): ImportReply {
  const reply: ImportReply = { added: 0, duplicates: [], firstId: null, warnings, problems };
  const now = new Date().toISOString();
  const taken = new Set<number>();
  library.store.write(() =>
    puzzles.forEach((found, index) => {
      if (index % PROGRESS_EVERY === 0) onProgress?.(index / puzzles.length);
      const { name, puzzle } = found;
      const entry = 'runs' in found ? found : undefined;
      const known = knownAs(library, found, taken);
      if (known) reply.duplicates.push(known.name);
      else reply.added++;
      const { id } = known ?? library.puzzles.create(name, puzzle, entry?.createdAt ?? now);
      if (entry) restoreBelongings(library, id, entry);
      taken.add(id);
      reply.firstId ??= id;
    }),
  );
  return reply;
}

import { enforceFileSize } from '../../src/base/limits.ts';
import { count } from '../../src/base/words.ts';
import { isArchive } from '../../src/contract/archive.ts';
import type { InputFile } from '../../src/contract/records.ts';
import { readArchive, type ArchiveEntry } from '../../src/contract/schemas/archive.ts';
import { Evidence, type Remarks } from '../../src/files/evidence.ts';
import type { Collection, Found, Reading } from '../../src/files/format.ts';
import type { Sheet } from '../../src/files/workbook.ts';
import type { Puzzle } from '../../src/kinds/index.ts';
import { readWorkbook } from '../../src/tasks/read-workbook.ts';
import { readPuzzles, type ReadOptions } from '../../src/tasks/read.ts';

export type NamedPuzzle = Required<Found<Puzzle>>;

/** A file that has been read in full, and has changed nothing yet. */
export interface Incoming extends Pick<Reading<Puzzle>, 'readAs' | 'table' | 'sheet'> {
  puzzles: Collection<NamedPuzzle | ArchiveEntry>;
  remarks: Remarks;
}

/** A file with its workbook, if it is one, unpacked. */
export interface OpenedFile extends InputFile {
  sheets?: Sheet[];
}

export async function openFile(file: InputFile): Promise<OpenedFile> {
  if (file.workbook === undefined) return file;
  const bytes = Buffer.from(file.workbook, 'base64');
  enforceFileSize(bytes.length);
  const { sheetsOf } = await import('../../src/files/workbook.ts');
  return { ...file, sheets: await sheetsOf(bytes) };
}

/** Puzzles with no title of their own are named after the file. */
export function readIncoming(
  { name, text, sheets }: OpenedFile,
  options: ReadOptions = {},
): Incoming {
  if (isArchive(text)) {
    const puzzles = readArchive(text);
    const readAs = `Exported library: ${count(puzzles.length, 'puzzle')}`;
    return { readAs, puzzles, remarks: new Evidence().remarks() };
  }
  const { readAs, puzzles, evidence, table, sheet } = sheets
    ? readWorkbook(sheets, options)
    : readPuzzles(text, options, name);
  const stem = name.replace(/(?<=.)\.\w+$/, '').trim() || 'Imported';
  const named = mapped(puzzles, (found, index) => ({
    puzzle: found.puzzle,
    name: found.name ?? (puzzles.length > 1 ? `${stem} ${index + 1}` : stem),
  }));
  return { readAs, puzzles: named, remarks: evidence.remarks(), table, sheet };
}

/** One item at a time, so that a packed collection stays packed. */
export function mapped<From, To>(
  items: Collection<From>,
  change: (item: From, index: number) => To,
): Collection<To> {
  return { length: items.length, [Symbol.iterator]: () => Iterator.from(items).map(change) };
}

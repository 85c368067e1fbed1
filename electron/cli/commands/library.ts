import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { count, list, number, quoted } from '../../../src/base/words.ts';
import type { ImportReply } from '../../../src/contract/records.ts';
import type { Batch } from '../../backend/importing.ts';
import type { Library } from '../../backend/library/library.ts';
import { readingOptions, readInput, type InputOptions } from '../input.ts';
import { jsonOption, libraryFileOf } from '../options.ts';
import { complain, print, printDocument, printJson, showProgress, table } from '../terminal.ts';

const NAMED_DUPLICATES = 3;

export function importCommand(): Command {
  const command = new Command('import')
    .description('add puzzles to the library')
    .argument('<files...>', 'puzzle files, - for standard input, or queens:N')
    .addOption(jsonOption('file'));
  for (const option of readingOptions()) command.addOption(option);
  return command.action(importFiles);
}

export function listCommand(): Command {
  return new Command('list')
    .description('list the library')
    .addOption(jsonOption('puzzle'))
    .action(listPuzzles);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('print the whole library as JSON, which import reads back')
    .action(async (_options, command: Command) => {
      const file = libraryFileOf(command);
      if (!existsSync(file)) complain(`There was no library at ${file}, so the export is empty.`);
      const { exportLibrary } = await import('../../backend/archiving.ts');
      printDocument(await inLibrary(command, exportLibrary));
    });
}

/** The library's code is loaded on demand, so that other commands start without SQLite. */
async function inLibrary<T>(command: Command, work: (library: Library) => T): Promise<T> {
  const { withLibrary } = await import('../../backend/library/library.ts');
  return withLibrary(libraryFileOf(command), (library) => {
    if (library.notice) complain(library.notice);
    return work(library);
  });
}

/** Every file is read before any is stored, so one that is refused changes nothing. */
async function importFiles(
  files: string[],
  options: InputOptions,
  command: Command,
): Promise<void> {
  const { batchOf, store } = await import('../../backend/importing.ts');
  const readings: Batch[] = [];
  for (const file of files) readings.push(batchOf(await readInput(file, options)));
  const onProgress = (fraction: number): void =>
    showProgress(`Importing: ${Math.round(100 * fraction)}%`);
  const replies = await inLibrary(command, (library) =>
    library.store.write(() => readings.map((reading) => store(library, reading, onProgress))),
  );
  showProgress('');
  for (const [index, reply] of replies.entries()) {
    const { added, duplicates, warnings, problems } = reply;
    const { readAs, remarks } = readings[index];
    if (options.json)
      printJson({
        file: files[index],
        added,
        duplicates: duplicates.length,
        warnings,
        problems,
        readAs,
        ignored: remarks.ignored,
      });
    else print(`${files[index]}: ${describeImport(reply)}`);
  }
}

function describeImport({ added, duplicates, problems }: ImportReply): string {
  const names = duplicates.slice(0, NAMED_DUPLICATES).map(quoted);
  if (duplicates.length > names.length)
    names.push(`${number(duplicates.length - names.length)} more`);
  const parts = [`added ${count(added, 'puzzle')}`];
  if (names.length > 0)
    parts.push(`${number(duplicates.length)} already in the library, as ${list(names)}`);
  if (problems.length > 0) parts.push(`left out ${number(problems.length)}`);
  return `${parts.join('; ')}.`;
}

async function listPuzzles({ json }: { json?: boolean }, command: Command): Promise<void> {
  const { entries } = await inLibrary(command, (library) => library.puzzles.list());
  if (json) {
    for (const entry of entries) printJson(entry);
  } else if (entries.length === 0) {
    print('The library is empty. Add to it with: fixpoint import FILE');
  } else {
    const rows = entries.map(({ id, name, kind, summary, runs }) => [
      String(id),
      name,
      kind,
      summary,
      String(runs),
    ]);
    print(table(['Id', 'Name', 'Kind', 'Summary', 'Runs'], rows, ['Id', 'Runs']));
  }
}

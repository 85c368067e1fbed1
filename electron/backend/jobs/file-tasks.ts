import { InputError } from '../../../src/base/input-error.ts';
import type { Replies, Request } from '../../../src/contract/api.ts';
import type { Examination, ImportPreview, ImportReply } from '../../../src/contract/records.ts';
import { Doubt } from '../../../src/files/doubt.ts';
import { readEdgeList } from '../../../src/kinds/colouring/work/formats/edge-list.ts';
import {
  writePuzzle,
  writeSolution,
  type Written,
  type WrittenSolution,
} from '../../../src/tasks/write.ts';
import { exportLibrary } from '../archiving.ts';
import { batchOf, preview, store, type Batch } from '../importing.ts';
import { openFile, readIncoming, type OpenedFile } from '../incoming.ts';
import { withLibrary } from '../library/library.ts';
import type { Context } from './context.ts';

type FileTask = Request<'importFile'> & { library: string };
type Read = Pick<Examination, 'table' | 'sheet'> & { batch: Batch };

/** Long enough to look a preview over. */
const KEPT_MS = 10 * 60_000;

/** The file in hand, so that it is read once for its preview and its import together. */
let kept: { file: OpenedFile; options?: string; read?: Read } | undefined;
let forgetting: NodeJS.Timeout | undefined;

async function readOnce({ job, library, file, ...options }: FileTask): Promise<Read> {
  clearTimeout(forgetting);
  forgetting = setTimeout(() => (kept = undefined), KEPT_MS).unref();
  const isSame = (['name', 'text', 'workbook'] as const).every(
    (part) => kept?.file[part] === file[part],
  );
  if (!isSame) kept = undefined;
  kept ??= { file: await openFile(file) };
  const key = JSON.stringify(options);
  if (!kept.read || kept.options !== key) {
    const incoming = readIncoming(kept.file, options);
    const read = { table: incoming.table, sheet: incoming.sheet, batch: batchOf(incoming) };
    kept = { file: kept.file, options: key, read };
  }
  return kept.read!;
}

export const FILE_TASKS = {
  async examineFile(task: FileTask): Promise<Examination> {
    const sheets = (): string[] => kept?.file.sheets?.map(({ name }) => name) ?? [];
    try {
      const { batch, table, sheet } = await readOnce(task);
      const shown = withLibrary(task.library, (library) => preview(library, batch));
      return { preview: shown, alternatives: [], table, sheet, sheets: sheets() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { alternatives = [], table, sheet } = error instanceof Doubt ? error : {};
      return { refusal: error.message, alternatives, table, sheet, sheets: sheets() };
    }
  },

  async previewImport(task: FileTask): Promise<ImportPreview> {
    const { batch } = await readOnce(task);
    return withLibrary(task.library, (library) => preview(library, batch));
  },

  async importFile(task: FileTask, { onProgress }: Context): Promise<ImportReply> {
    const { batch } = await readOnce(task);
    kept = undefined;
    return withLibrary(task.library, (library) => store(library, batch, onProgress));
  },

  readEdgeList({ text }: { text: string }): Replies['readEdgeList'] {
    const {
      puzzles: [{ puzzle }],
      evidence,
    } = readEdgeList(text);
    return { graph: puzzle, warnings: evidence.warnings };
  },

  write: ({ puzzle, name, format, solved }: Omit<Request<'write'>, 'job'>): Written =>
    writePuzzle(puzzle, name, format, solved),

  writeSolution: ({ puzzle, solution }: Omit<Request<'writeSolution'>, 'job'>): WrittenSolution =>
    writeSolution(puzzle, solution),

  exportLibrary: ({ library }: { library: string }): string => withLibrary(library, exportLibrary),
};

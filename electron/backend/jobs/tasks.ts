import type { Request } from '../../../src/contract/api.ts';
import type { ImportPreview, ImportReply, TextFile } from '../../../src/contract/records.ts';
import { layOut } from '../../../src/kinds/colouring/layout.ts';
import type { Colouring, Point } from '../../../src/kinds/colouring/puzzle.ts';
import type { KindName } from '../../../src/kinds/index.ts';
import { analyse, type Analysis } from '../../../src/kinds/model/network.ts';
import type { TypedModel } from '../../../src/kinds/model/puzzle.ts';
import { writePuzzle, type Written } from '../../../src/kinds/write.ts';
import { exportLibrary } from '../archiving.ts';
import { preview, readIncoming, store } from '../importing.ts';
import { withLibrary } from '../library/library.ts';
import { PLAY_TASKS } from './play-tasks.ts';
import { SOLVE_TASKS } from './solve-tasks.ts';

/** A task's hold on its job. One that does not look at `shouldStop` is stopped by force. */
export interface Context {
  readonly shouldStop: () => boolean;
  readonly onProgress: (progress: unknown) => void;
}

interface FileTask {
  library: string;
  file: TextFile;
  kind?: KindName;
}

/** Everything that is too slow for the main thread. Inputs and results are plain data. */
export const TASKS = {
  ...SOLVE_TASKS,
  ...PLAY_TASKS,

  analyse: ({ puzzle }: { puzzle: TypedModel }): Analysis => analyse(puzzle),

  layOut: ({ graph, keepPlaced }: { graph: Colouring; keepPlaced: boolean }): Point[] =>
    layOut(graph, keepPlaced),

  write: ({ puzzle, name, format, solved }: Omit<Request<'write'>, 'job'>): Written =>
    writePuzzle(puzzle, name, format, solved),

  exportLibrary: ({ library }: { library: string }): string => withLibrary(library, exportLibrary),

  previewImport({ library, file, kind }: FileTask): ImportPreview {
    const incoming = readIncoming(file, kind);
    return withLibrary(library, (opened) => preview(opened, incoming));
  },

  importFile({ library, file, kind }: FileTask, { onProgress }: Context): ImportReply {
    const incoming = readIncoming(file, kind);
    return withLibrary(library, (opened) => store(opened, incoming, onProgress));
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Assignment {
  task: TaskName;
  input: unknown;
  /** Shared memory, since a busy worker reads no messages. Non-zero asks it to stop. */
  stopFlag: Int32Array;
}

export type Report =
  | { type: 'progress'; progress: unknown }
  | { type: 'result'; result: unknown }
  | { type: 'error'; message: string; isInputError: boolean };

import { messageOf } from '../../base/input-error.ts';
import { enforceFileSize } from '../../base/limits.ts';
import { count, number, quoted } from '../../base/words.ts';
import { sizeLimitFor } from '../../contract/archive.ts';
import { inputFileOf } from '../../contract/input-file.ts';
import type { Examination, ImportPreview, ImportReply, InputFile } from '../../contract/records.ts';
import type { ReadOptions } from '../../tasks/read.ts';
import { app } from '../state/app.svelte.ts';
import { JobSlot } from '../state/backend.ts';
import { toasts } from '../state/toasts.svelte.ts';

export interface Pending {
  readonly file: InputFile;
  readonly options: ReadOptions;
  /** While the file is read again, this is still what the earlier options gave. */
  readonly examination?: Examination;
  readonly isReading?: boolean;
  /** The fraction stored, once the import has begun. */
  readonly progress?: number;
}

/** Takes in whatever is opened, dropped or pasted: read first, shown, and only then stored. */
class Importer {
  pending = $state.raw<Pending | null>(null);
  private readonly queue: InputFile[] = [];
  private readonly slot = new JobSlot();

  async openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) {
      try {
        enforceFileSize(file.size, sizeLimitFor(await file.slice(0, 200).text()));
        const bytes = new Uint8Array(await file.arrayBuffer());
        this.queue.push(inputFileOf(file.name, bytes, () => base64Of(bytes)));
      } catch (error) {
        toasts.show({ text: `${file.name}: ${messageOf(error)}`, isError: true });
      }
    }
    if (!this.pending) await this.next();
  }

  /** Files named at launch were asked for by name, so one clean puzzle needs no preview. */
  async openOffered(files: readonly InputFile[]): Promise<void> {
    this.queue.push(...files);
    if (files.length === 0 || this.pending) return;
    await this.next();
    if (this.cleanSingle()) await this.confirm();
  }

  /** In an editor, one puzzle of its own kind replaces what is there. That can be undone. */
  async paste(text: string): Promise<void> {
    await this.examine({ name: 'Pasted', text }, {});
    const { open, mode } = app;
    const pasted = this.cleanSingle()?.puzzle;
    if (!open || mode !== 'edit' || pasted?.kind !== open.puzzle.kind) return;
    this.pending = null;
    open.edit(pasted);
  }

  /** Reads the file in hand another way. */
  async choose(options: ReadOptions): Promise<void> {
    const pending = this.pending!;
    this.pending = { ...pending, options, isReading: true };
    await this.examine(pending.file, options);
  }

  async confirm(): Promise<void> {
    const pending = this.pending!;
    const { file, options } = pending;
    const show = (progress: number): void => {
      this.pending = { ...pending, progress };
    };
    show(0);
    try {
      const reply = await this.slot.run('importFile', { file, ...options }, show);
      if (!reply) return;
      toasts.show({ text: describe(reply) });
      if (reply.firstId !== null) await app.reveal(reply.firstId);
      await this.next();
    } catch (error) {
      this.pending = { file, options, examination: refusalFor(error) };
    }
  }

  /** Leaves the file in hand, and turns to the next if there is one. */
  async next(): Promise<void> {
    this.slot.abandon();
    const file = this.queue.shift();
    this.pending = file ? { file, options: {}, isReading: true } : null;
    if (file) await this.examine(file, {});
  }

  private async examine(file: InputFile, options: ReadOptions): Promise<void> {
    const examination = await this.slot.run('examineFile', { file, ...options }).catch(refusalFor);
    if (examination) this.pending = { file, options, examination };
  }

  private cleanSingle(): ImportPreview['sample'][number] | undefined {
    const preview = this.pending?.examination?.preview;
    if (preview?.total !== 1) return undefined;
    const { warnings, problems, ignored, sample } = preview;
    return warnings.length + problems.length + ignored.length === 0 ? sample[0] : undefined;
  }
}

function base64Of(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function refusalFor(error: unknown): Examination {
  return { refusal: messageOf(error), alternatives: [], sheets: [] };
}

function describe({ added, duplicates }: ImportReply): string {
  if (added === 0 && duplicates.length === 1)
    return `Already in your library, as ${quoted(duplicates[0])}.`;
  const known =
    duplicates.length > 0 ? ` ${number(duplicates.length)} already in your library.` : '';
  return `Imported ${count(added, 'puzzle')}.${known}`;
}

export const importer = new Importer();

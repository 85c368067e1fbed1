import { messageOf } from '../../base/input-error.ts';
import { enforceFileSize } from '../../base/limits.ts';
import { count, number, quoted } from '../../base/words.ts';
import { sizeLimitFor } from '../../contract/archive.ts';
import type { ImportPreview, ImportReply, TextFile } from '../../contract/records.ts';
import { decode } from '../../files/decode.ts';
import type { KindName } from '../../kinds/index.ts';
import { app } from '../state/app.svelte.ts';
import { JobSlot } from '../state/backend.ts';
import { toasts } from '../state/toasts.svelte.ts';

export interface Pending {
  readonly file: TextFile;
  readonly kind?: KindName;
  readonly preview?: ImportPreview;
  readonly error?: string;
  /** The fraction stored, once the import has begun. */
  readonly progress?: number;
}

/** Takes in whatever is opened, dropped or pasted: read first, shown, and only then stored. */
class Importer {
  pending = $state.raw<Pending | null>(null);
  private readonly queue: TextFile[] = [];
  private readonly slot = new JobSlot();

  async openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) {
      try {
        enforceFileSize(file.size, sizeLimitFor(await file.slice(0, 200).text()));
        this.queue.push({
          name: file.name,
          text: decode(new Uint8Array(await file.arrayBuffer())),
        });
      } catch (error) {
        toasts.show({ text: `${file.name}: ${messageOf(error)}`, isError: true });
      }
    }
    if (!this.pending) await this.next();
  }

  /** Files named at launch were asked for by name, so one clean puzzle needs no preview. */
  async openOffered(files: readonly TextFile[]): Promise<void> {
    this.queue.push(...files);
    if (this.pending) return;
    await this.next();
    if (this.cleanSingle()) await this.confirm();
  }

  /** In an editor, one puzzle of its own kind replaces what is there. That can be undone. */
  async paste(text: string): Promise<void> {
    const file = { name: 'Pasted', text };
    await this.read(file, undefined, false);
    const { open, mode } = app;
    const pasted = this.cleanSingle()?.puzzle;
    if (!open || mode !== 'edit' || pasted?.kind !== open.puzzle.kind) return;
    this.pending = null;
    open.edit(pasted);
  }

  async read(file: TextFile, kind?: KindName, showAtOnce = true): Promise<void> {
    if (showAtOnce) this.pending = { file, kind };
    try {
      const preview = await this.slot.run('previewImport', { file, kind });
      if (preview) this.pending = { file, kind, preview };
    } catch (error) {
      this.pending = { file, kind, error: messageOf(error) };
    }
  }

  async confirm(): Promise<void> {
    const pending = this.pending!;
    const { file, kind } = pending;
    const show = (progress: number): void => void (this.pending = { ...pending, progress });
    show(0);
    try {
      const reply = await this.slot.run('importFile', { file, kind }, show);
      if (!reply) return;
      toasts.show({ text: describe(reply) });
      if (reply.firstId !== null) await app.reveal(reply.firstId);
      await this.next();
    } catch (error) {
      this.pending = { file, kind, error: messageOf(error) };
    }
  }

  /** Leaves the file in hand, and turns to the next if there is one. */
  async next(): Promise<void> {
    this.slot.abandon();
    const file = this.queue.shift();
    if (file) await this.read(file);
    else this.pending = null;
  }

  private cleanSingle(): ImportPreview['sample'][number] | undefined {
    const preview = this.pending?.preview;
    const isClean = preview?.total === 1 && preview.warnings.length + preview.problems.length === 0;
    return isClean ? preview.sample[0] : undefined;
  }
}

function describe({ added, duplicates }: ImportReply): string {
  if (added === 0 && duplicates.length === 1)
    return `Already in your library, as ${quoted(duplicates[0])}.`;
  const known =
    duplicates.length > 0 ? ` ${number(duplicates.length)} already in your library.` : '';
  return `Imported ${count(added, 'puzzle')}.${known}`;
}

export const importer = new Importer();

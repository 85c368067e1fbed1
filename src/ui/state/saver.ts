import { messageOf } from '../../base/input-error.ts';

export type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; message: string };

/** `isLast` says that the page is closing, and will hear no reply. */
type Write = (isLast: boolean) => Promise<unknown>;

const RETRY_MS = 3000;

/**
 * Writes at once, one write at a time, and only the latest value under each key. A write that
 * fails is kept and tried again, so "saved" is only ever said of what is on disk.
 */
export class Saver {
  private readonly onState: (state: SaveState) => void;
  private readonly pending = new Map<string, Write>();
  private draining: Promise<boolean> | null = null;
  private failing = false;
  private retry?: ReturnType<typeof setTimeout>;

  constructor(onState: (state: SaveState) => void) {
    this.onState = onState;
  }

  save(key: string, write: Write): void {
    this.pending.set(key, write);
    if (!this.failing) this.onState({ status: 'saving' });
    void this.flush();
  }

  /** Resolves to whether everything is now saved. */
  flush(): Promise<boolean> {
    clearTimeout(this.retry);
    if (this.pending.size === 0) return this.draining ?? Promise.resolve(true);
    return (this.draining ??= this.drain());
  }

  /** Sends what is waiting without waiting its turn, for a page that is about to close. */
  sendAll(): void {
    for (const write of this.pending.values()) write(true).catch(() => {});
  }

  private async drain(): Promise<boolean> {
    let state: SaveState = { status: 'saved' };
    try {
      while (this.pending.size > 0) {
        const [[key, write]] = this.pending;
        await write(false);
        if (this.pending.get(key) === write) this.pending.delete(key);
      }
    } catch (error) {
      state = { status: 'failed', message: messageOf(error) };
      this.retry = setTimeout(() => void this.flush(), RETRY_MS);
    }
    this.draining = null;
    this.failing = state.status === 'failed';
    this.onState(state);
    return !this.failing;
  }
}

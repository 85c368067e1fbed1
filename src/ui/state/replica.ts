import type { Fork } from '../../base/merging.ts';
import type { Stamp, SyncReply, Versioned } from '../../contract/records.ts';
import type { Saver } from './saver.ts';

/** How a replica reaches what is on screen and what is stored. */
export interface Ends<T> {
  current(): T;
  /** Puts another window's version, or a merged one, on screen. */
  adopt(value: T): void;
  /** Undefined if the two changes collide. */
  merge(fork: Fork<T>): T | undefined;
  write(value: T, stamp: Stamp): Promise<SyncReply<T>>;
  /** This window's version collided, and is now this puzzle of its own. */
  onCopied(copy: { id: number; name: string }): void;
}

/**
 * One window's copy of something that other windows may change too. A save names the revision that
 * it builds on. If that is stale, the two changes are merged or, failing that, both are kept.
 */
export class Replica<T> {
  private readonly saver: Saver;
  private readonly ends: Ends<T>;
  private readonly writer = crypto.randomUUID();
  private base: Versioned<T>;
  /** The changes made here, and how many of them are stored. */
  private changes = 0;
  private stored = 0;

  constructor(saver: Saver, base: Versioned<T>, ends: Ends<T>) {
    this.saver = saver;
    this.base = base;
    this.ends = ends;
  }

  get revision(): number {
    return this.base.revision;
  }

  /** Call it after each change on screen. */
  save(): void {
    this.changes++;
    this.saver.save(this.writer, (isLast) => this.write(isLast));
  }

  /** Takes a newer version, unless a change is on its way, which will meet that version itself. */
  follow(latest: Versioned<T>): void {
    if (this.stored < this.changes || latest.revision <= this.base.revision) return;
    this.base = latest;
    this.ends.adopt(latest.value);
  }

  /** With `keepsBoth`, there is no time to merge. */
  private async write(keepsBoth: boolean): Promise<void> {
    const { ends, writer, changes } = this;
    const value = ends.current();
    const reply = await ends.write(value, { revision: this.base.revision, writer, keepsBoth });
    if (!reply.theirs) {
      this.base = { revision: reply.revision, value };
      this.stored = changes;
      return;
    }
    const { theirs, copy } = reply;
    if (copy) {
      ends.onCopied(copy);
      this.stored = changes;
      return this.follow(theirs);
    }
    const merged = ends.merge({
      base: this.base.value,
      mine: ends.current(),
      theirs: theirs.value,
    });
    if (merged !== undefined) {
      this.base = theirs;
      ends.adopt(merged);
    }
    return this.write(merged === undefined);
  }
}

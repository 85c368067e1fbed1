import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Events } from '../../src/contract/api.ts';
import type { Channel } from '../../src/contract/channel.ts';
import { preferencesSchema } from '../../src/contract/game.ts';
import type { Startup, StoredPuzzle, TextFile } from '../../src/contract/records.ts';
import { serve } from '../../src/contract/server.ts';
import { messageOf } from '../../src/solver/input-error.ts';
import { handlersFor } from './handlers.ts';
import { Jobs } from './jobs/jobs.ts';
import { Pool } from './jobs/pool.ts';
import { Library } from './library/library.ts';
import { Rater } from './rater.ts';
import { addStarters } from './starters.ts';

const DELETED_KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export interface BackendOptions {
  libraryFile: string;
  workerMemoryMb?: number;
}

/** One window's link to the backend. */
export interface Connection {
  readonly events: Events;
  /** Stops the window's jobs. Call it when the page goes away. */
  stopJobs(): void;
  close(): void;
}

/** The library and the workers behind every window, whichever host the windows are in. */
export class Backend {
  readonly library: Library;
  readonly pool: Pool;
  readonly rater: Rater;
  readonly notice?: string;
  private readonly connections = new Set<Connection>();
  private offered: TextFile[] = [];

  constructor({ libraryFile, workerMemoryMb }: BackendOptions) {
    try {
      this.library = prepared(libraryFile);
      this.notice = this.library.notice;
    } catch (error) {
      // The app opens all the same, so that it can say what is wrong.
      this.library = prepared(join(mkdtempSync(join(tmpdir(), 'fixpoint-')), 'library.sqlite'));
      this.notice = `${messageOf(error)} Until then your work goes to the temporary file ${this.library.file}, which will not be opened next time.`;
    }
    this.pool = new Pool(workerMemoryMb);
    this.rater = new Rater(this.library, this.pool, () => {
      for (const { events } of this.connections) events.libraryChanged();
    });
  }

  connect(channel: Channel, onMalformed: () => void = () => {}): Connection {
    const jobs = new Jobs((job, progress) => events.progress(job, progress));
    const events = serve(channel, handlersFor(this, jobs), onMalformed);
    const connection: Connection = {
      events,
      stopJobs: () => jobs.stopAll(),
      close: () => {
        jobs.stopAll();
        this.connections.delete(connection);
      },
    };
    this.connections.add(connection);
    return connection;
  }

  startup(): Startup {
    this.pool.warm();
    const lastOpened = Number(this.library.recall('lastOpened'));
    return {
      notice: this.notice,
      preferences: preferencesSchema.parse(JSON.parse(this.library.recall('preferences') ?? '{}')),
      lastOpened: lastOpened && this.library.puzzles.has(lastOpened) ? lastOpened : null,
    };
  }

  open(id: number): StoredPuzzle {
    const stored = this.library.puzzles.get(id);
    try {
      this.library.remember('lastOpened', String(id));
    } catch {
      // A full disk must not keep anyone from looking at their puzzles.
    }
    return stored;
  }

  /** Hands files to the window, now or when it has started. */
  offer(files: TextFile[]): void {
    this.offered.push(...files);
    for (const { events } of this.connections) events.filesOffered();
  }

  takeOfferedFiles(): TextFile[] {
    const { offered } = this;
    this.offered = [];
    return offered;
  }

  async close(): Promise<void> {
    for (const connection of this.connections) connection.close();
    this.rater.close();
    await this.pool.close();
    this.library.close();
  }
}

function prepared(file: string): Library {
  const library = new Library(file, { verify: true });
  try {
    addStarters(library);
    library.puzzles.purgeDeletedBefore(new Date(Date.now() - DELETED_KEPT_MS));
    return library;
  } catch (error) {
    library.close();
    throw error;
  }
}

import type { Events } from '../../src/contract/api.ts';
import type { Channel } from '../../src/contract/channel.ts';
import type { InputFile, OpenedPuzzle, Startup } from '../../src/contract/records.ts';
import { serve } from '../../src/contract/server.ts';
import { handlersFor } from './handlers.ts';
import { Jobs } from './jobs/jobs.ts';
import { Pool } from './jobs/pool.ts';
import type { Library } from './library/library.ts';
import { openForApp } from './opening.ts';
import { preferencesIn } from './preferences.ts';
import { Rater } from './rater.ts';
import type { Services } from './services.ts';
import { editsOf } from './syncing.ts';
import { Watcher } from './watcher.ts';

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
export class Backend implements Services {
  readonly library: Library;
  readonly pool: Pool;
  readonly readers: Pool;
  readonly rater: Rater;
  readonly notice?: string;
  private readonly temporary: boolean;
  private readonly connections = new Set<Connection>();
  private readonly watcher: Watcher;
  private offered: InputFile[] = [];

  constructor({ libraryFile, workerMemoryMb }: BackendOptions) {
    ({
      library: this.library,
      notice: this.notice,
      temporary: this.temporary,
    } = openForApp(libraryFile));
    this.pool = new Pool(workerMemoryMb);
    this.readers = new Pool(workerMemoryMb);
    this.watcher = new Watcher(this.library);
    this.rater = new Rater(this.library, this.pool, () => {
      for (const { events } of this.connections) events.libraryChanged();
    });
  }

  connect(channel: Channel, onMalformed: () => void = () => {}): Connection {
    const jobs = new Jobs((job, progress) => events.progress(job, progress));
    const follower = (): void => events.libraryChanged();
    const handlers = handlersFor(this, jobs, () => this.watcher.add(follower));
    const events = serve(channel, handlers, onMalformed);
    const connection: Connection = {
      events,
      stopJobs: () => jobs.stopAll(),
      close: () => {
        jobs.stopAll();
        this.watcher.remove(follower);
        this.connections.delete(connection);
      },
    };
    this.connections.add(connection);
    return connection;
  }

  startup(): Startup {
    this.pool.warmSoon();
    const lastOpened = Number(this.library.recall('lastOpened'));
    return {
      notice: this.notice,
      temporary: this.temporary,
      preferences: preferencesIn(this.library),
      lastOpened: lastOpened && this.library.puzzles.has(lastOpened) ? lastOpened : null,
    };
  }

  open(id: number): OpenedPuzzle {
    const { revision, value } = editsOf(this.library, id);
    const { present: puzzle, ...steps } = value;
    const name = this.library.puzzles.nameOf(id) ?? '';
    try {
      if (this.library.recall('lastOpened') !== String(id))
        this.library.remember('lastOpened', String(id));
    } catch {
      // A full disk must not keep anyone from looking at their puzzles.
    }
    return { id, name, puzzle, revision, steps };
  }

  /** Hands files to the window, now or when it has started. */
  offer(files: InputFile[]): void {
    this.offered.push(...files);
    for (const { events } of this.connections) events.filesOffered();
  }

  takeOfferedFiles(): InputFile[] {
    const { offered } = this;
    this.offered = [];
    return offered;
  }

  async close(): Promise<void> {
    for (const connection of this.connections) connection.close();
    this.rater.close();
    await Promise.all([this.pool.close(), this.readers.close()]);
    this.library.close();
  }
}

import type { Pool } from './jobs/pool.ts';
import type { Library } from './library/library.ts';

const BATCH = 40;
/** Between batches, and before the first, so that rating stays out of the way of typing. */
const PAUSE_MS = 50;
const START_DELAY_MS = 600;

/** Grades new and edited puzzles in the background, a few at a time. */
export class Rater {
  private readonly library: Library;
  private readonly pool: Pool;
  private readonly onRated: () => void;
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(library: Library, pool: Pool, onRated: () => void) {
    this.library = library;
    this.pool = pool;
    this.onRated = onRated;
  }

  wake(delay = START_DELAY_MS): void {
    if (!this.closed) this.timer ??= setTimeout(() => void this.rateBatch(), delay).unref();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
  }

  private async rateBatch(): Promise<void> {
    const more = await this.rateSome().catch(() => false);
    // A rating is a nicety. Whatever stopped this batch, the next change tries again.
    this.timer = undefined;
    if (more) this.wake(PAUSE_MS);
  }

  private async rateSome(): Promise<boolean> {
    const unrated = this.library.puzzles.unrated(BATCH);
    if (unrated.length === 0) return false;
    const puzzles = unrated.map(({ puzzle }) => puzzle);
    const levels = await this.pool.timed.enter(() => this.pool.run('rate', { puzzles }));
    this.library.puzzles.setLevels(levels.map((level, index) => ({ ...unrated[index], level })));
    this.onRated();
    return true;
  }
}

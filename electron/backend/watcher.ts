import type { Library } from './library/library.ts';

const INTERVAL_MS = 100;

/** Tells its followers when the library has changed, in this process or in any other. */
export class Watcher {
  private readonly library: Library;
  private readonly followers = new Set<() => void>();
  private timer?: NodeJS.Timeout;
  private version?: string;

  constructor(library: Library) {
    this.library = library;
  }

  add(follower: () => void): void {
    this.followers.add(follower);
    this.version ??= this.library.version();
    this.timer ??= setInterval(() => this.look(), INTERVAL_MS).unref();
  }

  remove(follower: () => void): void {
    this.followers.delete(follower);
    if (this.followers.size > 0) return;
    clearInterval(this.timer);
    this.timer = this.version = undefined;
  }

  private look(): void {
    try {
      const version = this.library.version();
      if (version === this.version) return;
      this.version = version;
    } catch {
      // A library that cannot be read is reported by whichever request next needs it.
      return;
    }
    for (const follower of this.followers) follower();
  }
}

import type { JobOptions } from './pool.ts';

/** The work that one window has under way, by the names that the window gave it. */
export class Jobs {
  private readonly running = new Map<string, AbortController>();
  private readonly report: (job: string, progress: unknown) => void;

  constructor(report: (job: string, progress: unknown) => void) {
    this.report = report;
  }

  async track<T>(job: string, work: (options: Required<JobOptions>) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    this.running.set(job, controller);
    try {
      return await work({
        signal: controller.signal,
        onProgress: (progress) => this.report(job, progress),
      });
    } finally {
      this.running.delete(job);
    }
  }

  stop(job: string): void {
    this.running.get(job)?.abort();
  }

  stopAll(): void {
    for (const controller of this.running.values()) controller.abort();
  }
}

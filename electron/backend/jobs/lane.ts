/** The work was stopped before it had a result. */
export class Stopped extends Error {
  constructor() {
    super('Stopped.');
  }
}

/** Work that takes turns, so that a timed run never competes for a core with another. */
export class Lane {
  private last: Promise<unknown> = Promise.resolve();

  /** Work that is stopped while it waits gives up its turn at once. */
  enter<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      const leave = (): void => reject(new Stopped());
      signal?.addEventListener('abort', leave);
      this.last = this.last.then(() => {
        signal?.removeEventListener('abort', leave);
        return signal?.aborted ? leave() : work().then(resolve, reject);
      });
    });
  }
}

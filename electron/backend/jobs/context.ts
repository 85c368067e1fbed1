/** A task's hold on its job. One that does not look at `shouldStop` is stopped by force. */
export interface Context {
  readonly shouldStop: () => boolean;
  readonly onProgress: (progress: unknown) => void;
}

export interface Found<P> {
  puzzle: P;
  /** The title that the file gives it, if any. */
  name?: string;
}

/** What a file holds. */
export interface Reading<P> {
  puzzles: Found<P>[];
  /** Things that were read, but perhaps not as the author meant. */
  warnings: string[];
  /** Parts of a collection that were left out, each with its line and the cause. */
  problems: string[];
}

/** How sure a format is that a text is meant for it. */
export const Fit = { no: 0, possible: 1, likely: 2, certain: 3, declared: 4 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

export interface Format<P> {
  /** `head` is the start of the text: enough to tell, and cheap to look at. */
  fit(head: string): Fit;
  /** `text` has "\n" line endings. Throws an `InputError` that names the line and the cause. */
  read(text: string): Reading<P>;
}

export function readingOf<P>(puzzle: P, name?: string, warnings: string[] = []): Reading<P> {
  return { puzzles: [{ puzzle, name }], warnings, problems: [] };
}

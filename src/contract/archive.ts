import { LIMITS } from '../base/limits.ts';

export const ARCHIVE_FORMAT = 'fixpoint-library';

export function isArchive(text: string): boolean {
  return (
    /^\s*\{/.test(text) &&
    [text.slice(0, 200), text.slice(-200)].some((end) => end.includes(`"${ARCHIVE_FORMAT}"`))
  );
}

/** A whole library must be able to come back, however much has gone into it. */
export function sizeLimitFor(opening: string): number {
  return isArchive(opening) ? LIMITS.archiveBytes : LIMITS.fileBytes;
}

export const ARCHIVE_VERSION = 1;

/** One entry to a line, so that an export can be searched and compared with ordinary tools. */
export function writeArchive(entries: readonly object[]): string {
  const lines = entries.map((entry) => JSON.stringify(entry)).join(',\n');
  return `{"format":"${ARCHIVE_FORMAT}","version":${ARCHIVE_VERSION},"puzzles":[\n${lines}\n]}\n`;
}

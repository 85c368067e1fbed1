import { LIMITS } from '../base/limits.ts';
import { decode } from '../files/decode.ts';
import type { InputFile } from './records.ts';

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/** A file's bytes in the form that requests carry. `toBase64` is the host's. */
export function inputFileOf(name: string, bytes: Uint8Array, toBase64: () => string): InputFile {
  const isZip = ZIP_SIGNATURE.every((byte, index) => bytes[index] === byte);
  return isZip ? { name, text: '', workbook: toBase64() } : { name, text: decode(bytes) };
}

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

import { decode } from '../files/decode.ts';
import type { InputFile } from './records.ts';

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/** A file's bytes in the form that requests carry. `toBase64` is the host's. */
export function inputFileOf(name: string, bytes: Uint8Array, toBase64: () => string): InputFile {
  const isZip = ZIP_SIGNATURE.every((byte, index) => bytes[index] === byte);
  return isZip ? { name, text: '', workbook: toBase64() } : { name, text: decode(bytes) };
}

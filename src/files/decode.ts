import { InputError } from '../base/input-error.ts';
import { lineError } from './lines.ts';

const SNIFFED_BYTES = 4096;
const [LINE_FEED, RETURN] = [10, 13];

/**
 * The text of a file saved as UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
 * The bytes are used up.
 */
export function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  const text = decodeAs(utf16, utf16 ? bytes : withoutReturns(bytes));
  if (text.includes('\0')) {
    throw new InputError(
      'This is not a text file. Save it as plain text, CSV or .xlsx (from a spreadsheet: File, Save As).',
    );
  }
  return text;
}

/** Makes Windows's line endings plain in place. Doing so in a large text takes 100 MB more. */
function withoutReturns(bytes: Uint8Array): Uint8Array {
  let length = bytes.indexOf(RETURN);
  if (length < 0) return bytes;
  for (let index = length; index < bytes.length; index++) {
    const isEnding = bytes[index] === RETURN && bytes[index + 1] === LINE_FEED;
    if (!isEnding) bytes[length++] = bytes[index];
  }
  return bytes.subarray(0, length);
}

function decodeAs(utf16: string | null, bytes: Uint8Array): string {
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuseMixture(new TextDecoder('utf-8').decode(bytes));
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Windows-1252 is almost never valid UTF-8 by chance, so more good characters than bad means a broken file. */
function refuseMixture(asUtf8: string): void {
  const [good, bad] = [/[\u0080-\ufffc]/g, /\ufffd/g].map(
    (characters) => asUtf8.match(characters)?.length ?? 0,
  );
  if (good <= bad) return;
  const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length;
  throw lineError(line, 'the file is UTF-8, but a character here is not. Save it again as UTF-8.');
}

/** Without a mark, UTF-16 shows as a zero in every other byte of mostly Latin text. */
function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (odd > sample.length / 8 && even < odd / 4) return 'utf-16le';
  if (even > sample.length / 8 && odd < even / 4) return 'utf-16be';
  return null;
}

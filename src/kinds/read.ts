import { InputError } from '../base/input-error.ts';
import { enforceFileSize } from '../base/limits.ts';
import { list, quoted } from '../base/words.ts';
import { Fit, type Reading } from '../files/format.ts';
import { contentLines } from '../files/lines.ts';
import { KINDS, type KindName, type Puzzle } from './index.ts';
import type { Kind } from './kind.ts';

const HEAD_LENGTH = 32_768;

/** Reads the puzzles in a text of any known format. `kind` settles a doubt. */
export function readPuzzles(source: string, kind?: KindName): Reading<Puzzle> {
  enforceFileSize(source.length);
  const text = normalised(source);
  if (text.trim() === '') throw new InputError('The input is empty.');

  const head = headOf(text);
  const kinds: Kind<Puzzle>[] = kind ? [KINDS[kind]] : Object.values(KINDS);
  const fits = kinds.flatMap(({ name, formats }) =>
    formats.map((format) => ({ name, format, fit: format.fit(head) })),
  );
  const bestFit = Math.max(...fits.map(({ fit }) => fit));
  const best = fits.filter(({ fit }) => fit === bestFit);
  if (bestFit === Fit.no && !kind) throw notRecognised(text);
  const rivals = [...new Set(best.map(({ name }) => name))];
  if (rivals.length > 1) {
    throw new InputError(`This could be ${list(rivals, 'or')}. Say which kind of puzzle it is.`);
  }

  // A kind lists its most lenient format last, and that one explains best what is wrong.
  const { format } = bestFit === Fit.no ? best.at(-1)! : best[0];
  const reading = format.read(text);
  if (reading.puzzles.length > 0) return reading;
  throw reading.problems.length > 0 ? new InputError(reading.problems[0]) : notRecognised(text);
}

/** Undoes what editors and web pages add: odd line endings, spaces and accents, code fences. */
function normalised(text: string): string {
  return text
    .normalize('NFC')
    .replace(/^```[\w-]*[ \t]*$/gm, '')
    .replace(/\r{1,2}\n|[\r\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u2007\u202f\u3000]/g, ' ')
    .replace(/[\u200b\u2060\ufeff]|\cZ$/g, '');
}

/** The first whole lines, after any long opening comment. */
function headOf(text: string): string {
  const opening = text.search(/^[^#%c\n]|^c\S/m);
  const end = Math.max(0, opening) + HEAD_LENGTH;
  if (text.length <= end) return text;
  const lineEnd = text.lastIndexOf('\n', end);
  return text.slice(0, lineEnd > end - HEAD_LENGTH / 2 ? lineEnd : end);
}

function notRecognised(text: string): InputError {
  const [first] = contentLines(text);
  if (!first) return new InputError('No puzzle was found: there are only comments.');
  return new InputError(
    `No puzzle was found. Line ${first.number} reads ${quoted(first.text)}, ` +
      'which starts none of the formats that Fixpoint reads.',
  );
}

import { normalised } from '../../../../../files/source.ts';
import { withoutNumericEntities } from '../entities.ts';

const UNSAFE = /[\p{Cc}\u2028\u2029]|&(?=#)/gu;
const UNSAFE_OR_FOREIGN = /[^ -~]|&(?=#)/gu;

/** A name or a label as Graphviz shows it, on one line. `names` has what "\N" and "\G" stand for. */
export function shown(text: string, names: { N?: string; G?: string } = {}): string {
  const meanings: Partial<Record<string, string>> = {
    '\\': '\\',
    n: ' ',
    l: ' ',
    r: ' ',
    ...names,
  };
  const unescaped = text.replace(/\\(.)/g, (escape, letter: string) => meanings[letter] ?? escape);
  return withoutNumericEntities(unescaped);
}

/** The string that is shown as `text`. Characters that reading would tidy away are given by number. */
export function dotString(text: string): string {
  const unsafe = normalised(text) === text ? UNSAFE : UNSAFE_OR_FOREIGN;
  const safe = text.replace(unsafe, (character) => `&#${character.codePointAt(0)};`);
  return `"${safe.replace(/["\\]/g, '\\$&')}"`;
}

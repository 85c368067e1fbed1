export const WORD_BITS = 32;

export function lowestBit(word: number): number {
  return word & -word;
}

export function withoutLowestBit(word: number): number {
  return word & (word - 1);
}

/** Also true of zero. */
export function isSingleBit(word: number): boolean {
  return withoutLowestBit(word) === 0;
}

export function highestIndex(word: number): number {
  return 31 - Math.clz32(word);
}

export function lowestIndex(word: number): number {
  return highestIndex(lowestBit(word));
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bits at `index` and above, for any integer `index`. */
export function bitsFrom(index: number): number {
  if (index <= 0) return -1;
  return index >= WORD_BITS ? 0 : -1 << index;
}

/** The bits at `index` and below, for any integer `index`. */
export function bitsUpTo(index: number): number {
  return ~bitsFrom(index + 1);
}

/** The bit at `index`, or zero if a word has no such bit. */
export function bitAt(index: number): number {
  return index >= 0 && index < WORD_BITS ? 1 << index : 0;
}

export function rotatedLeft(word: number, places: number): number {
  return (word << places) | (word >>> -places);
}

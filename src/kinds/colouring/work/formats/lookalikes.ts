import { quoted } from '../../../../base/words.ts';
import type { Evidence } from '../../../../files/evidence.ts';

/** “Maths” and “maths.” are kept apart, as written, but are probably a slip. `things` is a plural. */
export function warnOfLookalikes(
  names: Iterable<string>,
  things: string,
  evidence: Evidence,
): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.(?!\d)/g, '');
    const twin = plain.length > 2 ? seen.get(plain) : undefined;
    if (twin)
      return evidence.warn(
        `${quoted(twin)} and ${quoted(name)} look alike, but were read as two ${things}.`,
      );
    seen.set(plain, name);
  }
}

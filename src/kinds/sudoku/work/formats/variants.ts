import { InputError } from '../../../../base/input-error.ts';

/** The variants that Fixpoint has. */
export const DIAGONAL = 'diagonal (X)';
export const JIGSAW = 'jigsaw';
export const KILLER = 'killer';

/**
 * How firmly a text gives a variant. One that is `declared` holds. One that is `mentioned` holds unless
 * the grid does without it, and a `passing` word holds only if the grid cannot.
 */
export type Force = 'declared' | 'mentioned' | 'passing';

export interface Claim {
  readonly variant: string;
  readonly force: Force;
}

/** Each is the source of a pattern. */
interface Wording {
  /** What is said of nothing else. */
  names?: string;
  /** What means the variant only beside "sudoku", as a rule's name, or as a whole heading. */
  words?: string;
  /** What hints at it anywhere in a sentence. */
  hints?: string;
  /** Its rule, spelt out. */
  rule?: string;
}

const WORDINGS: Record<string, Wording> = {
  [DIAGONAL]: {
    words: 'diagonals?|x(?!-(?!sudoku|killer|easy|medium|hard)[a-z]| (?:wing|chain|cycle))',
    hints: '\\b(?:both|main|long) diagonals',
    rule: '\\bdiagonals\\b.{0,30}\\b(?:must|(?:contain|hold)(?!s? no\\b))',
  },
  [JIGSAW]: { names: 'squiggly|nonomino', words: 'jigsaw|irregular', hints: 'jigsaw' },
  [KILLER]: {
    names:
      '/killer|\\bcages\\b|\\bcage (?:sums?|adds?)\\b|^sums?\\b(?!.*\\b(?:each|every) (?:row|column|box))',
    words: 'killer',
    hints: '\\bcage\\b',
    rule: '^(?=.*r\\dc\\d.*r\\dc\\d).*\\b(?:adds?|sums?|totals?)\\b|^\\W*(?:cages?|sums?)\\b(?! of)(?:\\D*\\d+\\D+\\d|\\W*$)',
  },
  windoku: { names: 'windoku', words: 'hyper|window|nrc' },
  'anti-knight': { names: "anti[ _-]?knight|knight['’]?s move" },
  'anti-king': { names: "anti[ _-]?king|\\bking['’]?s move" },
  'non-consecutive': { names: 'non[ _-]?consecutive' },
  consecutive: { words: 'consecutive' },
  thermometer: { names: 'thermometers?', words: 'thermo' },
  arrow: { words: 'arrows?' },
  kropki: { names: 'kropki' },
  sandwich: { words: 'sandwich' },
  'little killer': { names: 'little[ _-]?killer' },
  'odd and even': { words: 'odd[ /_-]?even|even[ /_-]?odd' },
  'greater-than': { names: 'futoshiki', words: 'greater[ _-]?than|inequality' },
  'disjoint groups': { names: 'disjoint[ _-]?groups' },
  'line-clue': { names: 'renban|german whispers?' },
  XV: { words: 'xv' },
  samurai: { words: 'samurai' },
  KenKen: { names: 'kenken|kendoku|mathdoku|calcudoku' },
};

const NOTHING = '(?!)';

const VARIANTS = Object.entries(WORDINGS).map(([variant, wording]) => {
  const { names = NOTHING, words = NOTHING, hints = NOTHING, rule = NOTHING } = wording;
  const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'i');
  const either = `(?:${names}|${words})`;
  return {
    variant,
    stated: anyOf(
      rule,
      `\\b${either}[ _-]?(?:rules?|constraints?)\\b`,
      `\\b(?:variant|type|mode|rules?|constraints?) ?[:=] ?${either}(?![a-z])`,
      `[?&]${either}=(?:1|true)\\b`,
    ),
    named: anyOf(
      names,
      `\\b(?:${words})[ _-]?(?:su ?dokus?|killers?)(?![a-z])`,
      `(?:sudoku|killer)[ _/(:-]{0,2}(?:${words})(?![a-z]|[ -]symm)`,
    ),
    alone: anyOf(`^[^a-z\\d]{0,4}(?:${words})(?<!x)[^a-z]{0,8}$`),
    hinted: anyOf(hints),
  };
});

/** Most texts name no variant, which one search can tell. */
const ANY_VARIANT = new RegExp(
  ['diagonal|r\\dc\\d', ...Object.values(WORDINGS).flatMap(Object.values)].join('|'),
  'i',
);
const DENIAL = /\b(?:no|not|without)(?: \w+)? $/i;
/** All that a heading says besides its variant. */
const FILLER =
  /\b(?:this|is|an?|the|daily|su ?dokus?|puzzles?|grids?|variant|killer|no|easy|medium|hard)\b|\P{L}/giu;

/** What a text says of variants. With `isName` it stands beside a puzzle or names it. */
export function claimsIn(text: string, isName = false): Claim[] {
  if (!ANY_VARIANT.test(text)) return [];
  const isIn = (pattern: RegExp): boolean => {
    const match = pattern.exec(text);
    return !!match && !DENIAL.test(text.slice(0, match.index));
  };
  const isAllOf = (pattern: RegExp): boolean =>
    text.replace(pattern, ' ').replace(FILLER, '') === '';
  // The link that holds a puzzle leads to a page for its variant.
  const isOwnLink = isName && text.includes('://');
  return VARIANTS.flatMap(({ variant, stated, named, alone, hinted }): Claim[] => {
    if (isIn(stated)) return [{ variant, force: 'declared' }];
    if (isIn(named))
      return [{ variant, force: isOwnLink || isAllOf(named) ? 'declared' : 'mentioned' }];
    if (isIn(alone)) return [{ variant, force: 'mentioned' }];
    return isIn(hinted) ? [{ variant, force: isAllOf(hinted) ? 'mentioned' : 'passing' }] : [];
  });
}

/** For a text whose business is rules, so that any word counts. Cages are left to show themselves. */
export function variantsIn(text: string): string[] {
  return claimsIn(text)
    .map(({ variant }) => variant)
    .filter((variant) => variant !== KILLER);
}

export function variantError(name: string): InputError {
  if (name === JIGSAW)
    return new InputError('This is a jigsaw sudoku, but no map of its regions was found.');
  if (name === DIAGONAL)
    return new InputError(
      'This speaks of a diagonal sudoku, in a place where Fixpoint cannot tell which grid is meant.',
    );
  return new InputError(`Fixpoint cannot keep the rules of ${name} sudoku.`);
}

/** Unless it is one of those that are `kept`. */
export function refuseVariantIn(text: string, kept: readonly unknown[]): void {
  const name = variantsIn(text).find((each) => !kept.includes(each));
  if (name) throw variantError(name);
}

import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import { isRecord } from '../../../../files/literal.ts';
import type { Sudoku } from '../../puzzle.ts';
import { bearsOut } from './mentions.ts';
import { supportedSize } from './sizes.ts';
import { claimsIn, KILLER, variantError, variantsIn } from './variants.ts';

export type Fields = Record<string, unknown>;

const ROLES = {
  givens:
    /^(givens?|grid|puzzle|board|sudoku|clues|cells|quiz|question|mission|problem|initial|start)(grid|board|values|state|string)?$/,
  cages: /^(killer)?cages$|^killercage$/,
  solution: /solution|solved|answer/,
  progress:
    /^(state|progress|current|user|player|entries|notes|pencilmarks|candidates|history|moves|steps|hints|undo)/,
  rule: /thermo|arrow|diagonal|region|jigsaw|irregular|knight|antiking|kropki|consecutive|sandwich|palindrome|renban|whisper|windoku|disjoint|littlekiller|quadruple|inequalit|skyscraper|parity|cage(?!count)|^(xv|odd|even|hyper|dots|constraints?|sums|isx|x?sudokux?)$/,
};

export type Role = keyof typeof ROLES;

const NAME_KEY = /title|name|difficulty|level|rating|grade/;
const PLAIN_TYPE =
  /^(classic|standard|normal|regular|plain|vanilla|default|killer|sudoku|none|\W|\dx\d)+$/i;

export function wordOf(key: string): string {
  return key.toLowerCase().replace(/[^a-z]/g, '');
}

/** What a field's name says that it holds. */
export function roleOf(key: string): Role | undefined {
  const word = wordOf(key);
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(word));
}

/** Programs write out the rules that are switched off, too. */
export function isUnset(value: unknown): boolean {
  if (isRecord(value)) return Object.keys(value).length === 0;
  if (Array.isArray(value)) return value.length === 0;
  return !value || (typeof value === 'string' && /^(false|0|no|none)$/i.test(value));
}

export function fieldError(key: string): InputError {
  return new InputError(`Fixpoint cannot keep the field ${quoted(key)}, which may be a rule.`);
}

/** Refuses a field that is no grid, if it may change the puzzle. `puzzles` can show that a word in it is no rule. */
export function refuseRuleIn(key: string, value: unknown, puzzles: Sudoku[] = []): void {
  if (isUnset(value)) return;
  const word = wordOf(key);
  const role = roleOf(key);
  if (role === 'solution' || role === 'progress' || /symmetr|technique/.test(word)) return;
  if (role === 'rule' || role === 'cages') throw fieldError(key);
  if (word === 'size' && Number(value) > 4 && Number(value) <= 25) supportedSize(Number(value));
  if (typeof value === 'string') refuseRuleNamed(word, value, puzzles);
  else if (isRecord(value))
    for (const field of Object.entries(value)) refuseRuleIn(...field, puzzles);
  else if (Array.isArray(value)) {
    if (namesCells(value)) throw fieldError(key);
    for (const item of value) refuseRuleIn(key, item, puzzles);
  }
}

function refuseRuleNamed(word: string, text: string, puzzles: Sudoku[]): void {
  for (const claim of claimsIn(text, NAME_KEY.test(word)))
    if (
      claim.variant !== KILLER &&
      (puzzles.length === 0 || puzzles.some((puzzle) => bearsOut(puzzle, claim)))
    )
      throw variantError(claim.variant);
  if (!/^(variants?|(game|puzzle)?type|mode|rules?)$/.test(word)) return;
  const [variant] = variantsIn(`variant: ${text}`);
  if (variant) throw variantError(variant);
  if (word.startsWith('variant') && !PLAIN_TYPE.test(text)) throw variantError(quoted(text));
}

/** A number for each cell, pairs of numbers, names such as "R1C2", or objects that place things. */
function namesCells(items: unknown[]): boolean {
  if (items.length >= 9 && items.every((item) => typeof item === 'number')) return true;
  return items.some((item) => {
    if (isRecord(item))
      return Object.entries(item).some(
        ([key, value]) =>
          /^(cells?|row|r|x)$/i.test(key) || (Array.isArray(value) && value.some(Number.isInteger)),
      );
    return Array.isArray(item) ? item.length > 0 : /^r\dc\d/i.test(String(item));
  });
}

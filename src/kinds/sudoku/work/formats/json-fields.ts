import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import { isRecord } from '../../../../files/literal.ts';
import { blankSudoku, DIAGONALS, type Diagonal, type Sudoku } from '../../puzzle.ts';
import { withLikelyBoxes } from './boxes.ts';
import { killerOf } from './cages.ts';
import { fieldError, isUnset, refuseRuleIn, roleOf, wordOf, type Fields } from './fields.ts';
import { cagesFrom } from './json-cages.ts';
import { gridsHeldBy } from './json-grid.ts';
import { isRegionMap } from './region-maps.ts';
import { withRegions } from './shapes.ts';
import { supportedSize } from './sizes.ts';
import { DIAGONAL, JIGSAW, variantsIn } from './variants.ts';

const REGIONS_KEY = /^(regions?|jigsaw|regionmap)$/;
const DIAGONALS_KEY = /^((is|has)?diagonals?|isx|x?sudokux|xsudoku)$/;
const TYPE_KEY = /^(variants?|(game|puzzle)?type|mode)$/;
const MEASURE_KEY = /size|shape|dimensions?$|ratings?$|scores?$|times?$|version$/;
const KILLER_RULE = /^(cages?|killer|rows?|columns?|box(es)?|classic|standard)$/i;
/** A 4×4 on one line, or a cell with a digit beside it. */
const GIVENS_IN_TEXT = /^[\d.]{16}$|r\dc\d\D{0,10}\d|\d\D{0,6}r\dc\d/i;

/** The fields that give a rule that Fixpoint keeps. */
export interface RuleKeys {
  cages?: string;
  regions?: string;
  diagonals?: string;
  type?: string;
}

/** Undefined if the fields give none, or speak of diagonals or regions with no grid beside them. */
export function ruleKeysOf(fields: Fields): RuleKeys | undefined {
  const keys = Object.keys(fields);
  const named = (pattern: RegExp): string | undefined =>
    keys.find((key) => pattern.test(wordOf(key)) && !isUnset(fields[key]));
  const cages = keys.find((key) => roleOf(key) === 'cages' && fields[key] && !isNames(fields[key]));
  const [diagonals, type] = [DIAGONALS_KEY, TYPE_KEY].map(named);
  const hasGrid = keys.some((key) => roleOf(key) === 'givens' && !isRecord(fields[key]));
  const isMap = (key: string): boolean =>
    hasGrid &&
    !['givens', 'cages'].includes(roleOf(key) ?? '') &&
    isRegionMap(flattened(fields[key]));
  const regions = named(REGIONS_KEY) ?? keys.find(isMap);
  const isShaped = regions ?? diagonals ?? typesIn(fields, type).includes(DIAGONAL);
  return cages || (hasGrid && isShaped) ? { cages, regions, diagonals, type } : undefined;
}

/** An object with cages, regions or diagonals, and perhaps givens and a size. */
export function sudokuFromFields(fields: Fields, keys: RuleKeys, evidence: Evidence): Sudoku {
  const types = typesIn(fields, keys.type);
  const isTypeKept =
    types.length > 0 &&
    types.every((type) => type === DIAGONAL || (type === JIGSAW && keys.regions));
  const used = [keys.cages, keys.regions, keys.diagonals, isTypeKept && keys.type, 'title', 'size'];
  let grid: Sudoku | undefined;
  for (const [key, value] of Object.entries(fields)) {
    if (used.includes(key) || isUnset(value)) continue;
    if (roleOf(key) === 'givens' && !grid) grid = givensUnder(key, value);
    else if (keys.cages && listsKillerRules(value)) evidence.ignore(`the field ${quoted(key)}`);
    else ignoreField(key, value, evidence);
  }
  if (fields.size !== undefined) {
    const size = supportedSize(Number(fields.size));
    if (grid && grid.size !== size)
      throw new InputError(`The size is ${size}, but the givens are ${grid.size}×${grid.size}.`);
    grid ??= blankSudoku(size);
  }
  const cages = cagesFrom(keys.cages ? fields[keys.cages] : [], grid?.size ?? 9, evidence);
  const { hasUprightBoxes, ...puzzle } = killerOf(cages, grid);
  if (keys.diagonals) puzzle.diagonals = diagonalsUnder(keys.diagonals, fields[keys.diagonals]);
  else if (types.includes(DIAGONAL)) puzzle.diagonals = [...DIAGONALS];
  return keys.regions
    ? withRegions(puzzle, labelsUnder(keys.regions, fields[keys.regions]))
    : withLikelyBoxes(puzzle);
}

function typesIn(fields: Fields, key?: string): string[] {
  return key && typeof fields[key] === 'string' ? variantsIn(`variant: ${fields[key]}`) : [];
}

function diagonalsUnder(key: string, value: unknown): Diagonal[] {
  if (['true', '1', 'yes'].includes(JSON.stringify(value).replaceAll('"', '')))
    return [...DIAGONALS];
  const named = Array.isArray(value) ? DIAGONALS.filter((name) => value.includes(name)) : [];
  if (Array.isArray(value) && named.length === value.length) return named;
  throw fieldError(key);
}

/** The characters of a text or of rows of text, or else the items of rows. */
function flattened(value: unknown): unknown[] {
  const items: unknown[] = [value].flat();
  const isText = items.every((item) => typeof item === 'string');
  return isText ? [...items.join('').replace(/[\s,;|]/g, '')] : items.flat();
}

/** A label for each cell, in a text or in rows. Or else each region's cells, numbered straight through. */
function labelsUnder(key: string, value: unknown): unknown[] {
  const items: unknown[] = [value].flat();
  const labels = flattened(value);
  if (labels.some((label) => typeof label === 'object')) throw fieldError(key);
  if (new Set(labels).size < labels.length) return labels;
  const first = Math.min(...labels.map(Number));
  return labels.map((_, cell) =>
    items.findIndex((own) => Array.isArray(own) && own.includes(first + cell)),
  );
}

function givensUnder(key: string, value: unknown): Sudoku {
  const [grid, another] = gridsHeldBy(value, true)?.found ?? [];
  if (grid instanceof InputError) throw new InputError(`In ${quoted(key)}: ${grid.message}`);
  if (grid && !another) return grid;
  throw new InputError(`The field ${quoted(key)} is not a grid of givens that Fixpoint reads.`);
}

function ignoreField(key: string, value: unknown, evidence: Evidence): void {
  refuseRuleIn(key, value);
  if (roleOf(key) !== 'solution' && !MEASURE_KEY.test(wordOf(key)) && mayHoldGivens(value))
    throw new InputError(
      `The field ${quoted(key)} may hold givens. If it does, it must be the only one, named “givens”.`,
    );
  evidence.ignore(`the field ${quoted(key)}`);
}

function listsKillerRules(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.every((item) => typeof item === 'string' && KILLER_RULE.test(item))
  );
}

function mayHoldGivens(value: unknown): boolean {
  if (gridsHeldBy(value, false)) return true;
  if (Array.isArray(value)) return value.some((item) => typeof item !== 'string');
  if (!isRecord(value)) return typeof value === 'string' && GIVENS_IN_TEXT.test(value);
  return Object.entries(value).some(
    ([key, inner]) => /^(r?\d\W?c?\d|[a-j]\d)$/i.test(key) || mayHoldGivens(inner),
  );
}

/** The neighbours of a vertex that happens to be called "cages". */
function isNames(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((item) => /^\D+$/.test(typeof item === 'string' ? item : ''))
  );
}

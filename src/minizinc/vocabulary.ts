export const KEYWORDS = new Set(
  'array constraint div false in include int maximize minimize mod not of satisfy set solve true var where'.split(
    ' ',
  ),
);

export const FUNCTION_NAMES = [
  'alldifferent',
  'all_different',
  'table',
  'count',
  'at_most',
  'at_least',
  'exactly',
  'increasing',
  'decreasing',
  'max',
  'min',
  'abs',
  'sum',
  'forall',
  'length',
] as const;

export type FunctionName = (typeof FUNCTION_NAMES)[number];

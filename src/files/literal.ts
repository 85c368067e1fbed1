import { LIMITS } from '../base/limits.ts';

const TOKEN =
  /\s+|(?:#|\/\/)[^\n]*|(?<mark>[[\]{}(),:])|"(?<double>(?:[^"\\\n]|\\.)*)"|'(?<single>(?:[^'\\\n]|\\.)*)'|(?<number>-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?(?![\w.]))|(?<word>[A-Za-z_]\w*)/y;

const CONSTANTS = new Map<string, unknown>([
  ['null', null],
  ['None', null],
  ['true', true],
  ['True', true],
  ['false', false],
  ['False', false],
]);
const CLOSERS: Partial<Record<string, string>> = { '[': ']', '(': ')', '{': '}' };
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };
/** A field or a closing bracket that has lost its object. */
const STRAY_JSON = /"\s*:|^\s*[\]},]/;

class NotLiteral extends Error {}

/**
 * Data as programs print it: JSON, or what Python, NumPy and JavaScript make of the same values.
 * Tuples and sets become arrays, and so do several values in a row. Undefined if it is not that.
 */
export function parseLiteral(text: string): unknown {
  try {
    const values = new LiteralParser(text).items(undefined, 0) as unknown[];
    return values.length === 1 ? values[0] : values;
  } catch (error) {
    if (error instanceof NotLiteral) return undefined;
    throw error;
  }
}

/** Whole JSON values, each from the start of a line, and the text with their lines left empty. */
export function valuesAmidText(text: string): { values: unknown[]; rest: string } | undefined {
  const values: unknown[] = [];
  let open: string[] = [];
  let depth = 0;
  const rest = text.split('\n').map((line) => {
    if (open.length === 0 && !/^\s*(\[\s*)?(\{\s*("|$)|\[\s*$)/.test(line)) return line;
    open.push(line);
    for (const [mark] of line.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{}]/g))
      depth += Number('[{'.includes(mark)) - Number(']}'.includes(mark));
    if (depth > 0) return '';
    values.push(parseLiteral(open.join('\n')));
    open = [];
    return '';
  });
  const isBroken =
    open.length > 0 || values.includes(undefined) || rest.some((line) => STRAY_JSON.test(line));
  return isBroken || values.length === 0 ? undefined : { values, rest: rest.join('\n') };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

class LiteralParser {
  private readonly text: string;
  private position = 0;
  /** Undefined at the end of the text. */
  private token: Partial<Record<string, string>> | undefined;

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  /** Up to the closing bracket: an object if the items have keys. Commas are optional. */
  items(closer: string | undefined, depth: number): unknown {
    if (depth > LIMITS.nesting) throw new NotLiteral();
    const values: unknown[] = [];
    const entries: [string, unknown][] = [];
    while (closer ? !this.accept(closer) : this.token) {
      if (!closer && !CLOSERS[this.token!.mark ?? '']) throw new NotLiteral();
      const word = this.token?.word;
      const isBareKey = closer === '}' && word !== undefined && !CONSTANTS.has(word);
      const first = isBareKey ? this.advance().word : this.value(depth);
      if (closer === '}' && this.accept(':')) entries.push([String(first), this.value(depth)]);
      else if (isBareKey) throw new NotLiteral();
      else values.push(first);
      this.accept(',');
    }
    if (values.length > 0 && entries.length > 0) throw new NotLiteral();
    return closer === '}' && values.length === 0 ? Object.fromEntries(entries) : values;
  }

  private value(depth: number): unknown {
    const { mark = '', double, single, number, word = '' } = this.advance();
    const quoted = double ?? single;
    if (quoted !== undefined) return unescaped(quoted);
    if (number !== undefined) return Number(number);
    if (CLOSERS[mark]) return this.items(CLOSERS[mark], depth + 1);
    if (CONSTANTS.has(word)) return CONSTANTS.get(word);
    if (word === 'set' && this.accept('(') && this.accept(')')) return [];
    throw new NotLiteral();
  }

  private accept(mark: string): boolean {
    if (this.token?.mark !== mark) return false;
    this.advance();
    return true;
  }

  /** Returns the token that it leaves behind. */
  private advance(): Partial<Record<string, string>> {
    const passed = this.token ?? {};
    this.token = undefined;
    while (!this.token && this.position < this.text.length) {
      TOKEN.lastIndex = this.position;
      const match = TOKEN.exec(this.text);
      if (!match) throw new NotLiteral();
      this.position = TOKEN.lastIndex;
      if (!/^[\s#/]/.test(match[0])) this.token = match.groups;
    }
    return passed;
  }
}

function unescaped(quoted: string): string {
  return quoted.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, wide, narrow, other) =>
    other ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(wide ?? narrow, 16)),
  );
}

export type Scalar = string | number | boolean | null;

export function isScalar(value: unknown): value is Scalar {
  return value === null || typeof value !== 'object';
}

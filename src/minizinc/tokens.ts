import { spend } from '../base/watch.ts';
import { quoted } from '../base/words.ts';
import { outsideSubset, Refusal, type Span } from './source-error.ts';
import { KEYWORDS } from './vocabulary.ts';

export interface Token extends Span {
  readonly type: 'number' | 'name' | 'keyword' | 'string' | 'symbol' | 'end';
  readonly text: string;
}

/** The rest of MiniZinc's reserved words and operators. */
const UNSUPPORTED = new Set(
  `ann annotation any bool case default diff else elseif endif enum float function if intersect let list op opt output par
   predicate record string subset superset symdiff test then tuple type union xor <-> -> <- :: ++ / ^ _`.split(
    /\s+/,
  ),
);

const TOKEN =
  /\s+|%.*|\/\*[\s\S]*?\*\/|(?<float>\d+\.\d|\d+[eE][-+]?\d)|(?<number>0x[\da-fA-F]+|0o[0-7]+|\d+)|(?<name>_?[A-Za-z]\w*)|(?<string>"[^"\n]*")|(?<symbol>\/\*|<->|->|<-|::|\+\+|\/\\|\\\/|\.\.|\[\||\|\]|[<>=!]=|[-+*/^_<>=()[\]{},;:|])/y;

/** Tokens come one at a time, so that the first mistake in the text is the one reported. */
export function* tokensOf(source: string): Generator<Token, Token> {
  for (let from = 0; from < source.length;) {
    spend(1);
    TOKEN.lastIndex = from;
    const match = TOKEN.exec(source);
    if (!match)
      throw new Refusal(
        { from, to: from + 1 },
        `${quoted(String.fromCodePoint(source.codePointAt(from)!))} has no meaning here.`,
      );
    const [text] = match;
    const span = { from, to: from + text.length };
    from = span.to;
    const { float, number, name, string, symbol } = match.groups!;
    if (float) throw outsideSubset(span, 'A floating-point number');
    if (text === '/*') throw new Refusal(span, 'this comment is never closed.');
    if (UNSUPPORTED.has(text))
      throw outsideSubset(
        span,
        text === '::' ? 'An annotation (“::”)' : quoted(text),
        ADVICE[text],
      );
    const type = number
      ? 'number'
      : string
        ? 'string'
        : symbol
          ? 'symbol'
          : KEYWORDS.has(text)
            ? 'keyword'
            : 'name';
    if (number ?? name ?? string ?? symbol) yield { type, text, ...span };
  }
  return { type: 'end', text: '', from: source.trimEnd().length, to: source.trimEnd().length };
}

const ADVICE: Partial<Record<string, string>> = {
  output: 'Leave it out: every variable is shown.',
  '::': 'Choose the search in the solver’s settings.',
  '<-': 'For “less than minus”, put a space after the “<”.',
  bool: 'Use 0..1.',
};

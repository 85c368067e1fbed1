import type { InputError } from '../../../../../base/input-error.ts';
import { quoted } from '../../../../../base/words.ts';
import { Evidence } from '../../../../../files/evidence.ts';
import { lineError } from '../../../../../files/lines.ts';
import { Scanner } from '../scanner.ts';

const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const NUMERAL = /-?(?:\d+\.?\d*|\.\d+)/y;
const RUN_ON = /[\w.\x80-\uffff]/;
const EDGE_OPERATOR = /-[->]/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** What the grammar calls an ID: a name, or the value of an attribute. */
export interface Identifier {
  /** Without its quotation marks, but with any escapes that only labels give a meaning. */
  readonly text: string;
  readonly isHtml: boolean;
  readonly line: number;
}

/** DOT's tokens, one at a time. A symbol is a mark, or a keyword in lower case. */
export class Tokens {
  readonly evidence = new Evidence();
  kind: 'symbol' | 'bare' | 'quoted' | 'html' | 'end' = 'end';
  text = '';
  line = 1;
  private readonly scanner: Scanner;
  private hasWarned = false;

  constructor(text: string) {
    this.scanner = new Scanner(text);
    this.advance();
  }

  get atIdentifier(): boolean {
    return this.kind !== 'symbol' && this.kind !== 'end';
  }

  at(symbol: string): boolean {
    return this.kind === 'symbol' && this.text === symbol;
  }

  accept(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.advance();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(quoted(symbol));
  }

  identifier(wanted = 'a name'): Identifier {
    if (!this.atIdentifier) throw this.unexpected(wanted);
    const { kind, line } = this;
    let { text } = this;
    this.advance();
    while (kind !== 'bare' && this.accept('+')) {
      if (this.kind !== 'quoted' && this.kind !== 'html') throw this.unexpected('a quoted string');
      text += this.text;
      this.advance();
    }
    return { text, isHtml: kind === 'html', line };
  }

  unexpected(wanted: string): InputError {
    const found = this.kind === 'end' ? 'the file ends' : `found ${quoted(this.text)}`;
    return this.fault(`Expected ${wanted}, but ${found}.`);
  }

  fault(cause: string, line = this.line): InputError {
    return lineError(line, `this is not valid DOT. ${cause}`);
  }

  private advance(): void {
    const { scanner } = this;
    this.skipComments();
    const { character } = scanner;
    if (character === '') return this.become('end', '');
    this.line = scanner.line;
    if (character === '"') return this.become('quoted', this.takeQuoted());
    if (character === '<') return this.become('html', this.takeHtml());

    const word = scanner.take(WORD);
    if (word && KEYWORD.test(word)) return this.become('symbol', word.toLowerCase());
    if (word) return this.become('bare', word);
    const numeral = scanner.take(NUMERAL);
    if (numeral && RUN_ON.test(scanner.character)) this.warnOfSplit(numeral);
    if (numeral) return this.become('bare', numeral);
    this.become('symbol', scanner.take(EDGE_OPERATOR) ?? scanner.takeTo(scanner.position + 1));
  }

  private become(kind: Tokens['kind'], text: string): void {
    this.kind = kind;
    this.text = text;
  }

  private skipComments(): void {
    const { scanner } = this;
    // Graphviz knows no "%" comment, but every other format may open with one.
    const isOpening = scanner.position === 0;
    for (scanner.skipSpace(); ; scanner.skipSpace()) {
      const { character, text, position, line } = scanner;
      const mark = character === '/' ? text.slice(position, position + 2) : character;
      if (mark === '#' || mark === '//' || (mark === '%' && isOpening)) scanner.skipLine();
      else if (mark === '/*') this.skipBlockComment();
      else return;
      this.evidence.comment(scanner.line - line + 1);
    }
  }

  private skipBlockComment(): void {
    const { scanner } = this;
    const end = scanner.text.indexOf('*/', scanner.position + 2);
    if (end < 0) throw this.fault('A comment is never closed.', scanner.line);
    scanner.takeTo(end + 2);
  }

  private takeQuoted(): string {
    const { text, position } = this.scanner;
    let end = position + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) throw this.fault('A quotation mark is never closed.');
    const content = this.scanner.takeTo(end + 1).slice(1, -1);
    if (!content.includes('\\')) return content;
    return content.replace(
      /\\["\n\\]/g,
      (escape) => ({ '\\"': '"', '\\\n': '' })[escape] ?? escape,
    );
  }

  private takeHtml(): string {
    const { text, position } = this.scanner;
    let depth = 0;
    for (let end = position; end < text.length; end++) {
      if (text[end] === '<') depth++;
      if (text[end] === '>') depth--;
      if (depth === 0) return this.scanner.takeTo(end + 1).slice(1, -1);
    }
    throw this.fault('A “<” is never closed.');
  }

  private warnOfSplit(numeral: string): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.evidence.warn(
      `the number ${quoted(numeral)} runs into what follows it, and the two were read apart, ` +
        'as Graphviz does. If they are one name, put it in quotation marks.',
      this.line,
    );
  }
}

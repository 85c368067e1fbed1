import { LIMITS } from '../base/limits.ts';
import { quoted } from '../base/words.ts';
import { outsideSubset, Refusal, type Span } from './source-error.ts';
import type { Declaration, Expression, Generator, Program } from './syntax.ts';
import { tokensOf, type Token } from './tokens.ts';

/** Loosest first, as in MiniZinc. */
const PRECEDENCE = [
  ['\\/'],
  ['/\\'],
  ['=', '==', '!=', '<', '<=', '>', '>='],
  ['in'],
  ['..'],
  ['+', '-'],
  ['*', 'div', 'mod'],
];
const UNCHAINABLE = [2, 3, 4];
const LIBRARIES =
  /^"(globals|all_?different|table|count|increasing|decreasing|at_most|at_least|exactly)\.mzn"$/;

export function parse(source: string): Program {
  return new Parser(source).program();
}

class Parser {
  private readonly tokens: ReturnType<typeof tokensOf>;
  private token: Token;
  /** Where the last token that was taken ends. */
  private end = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokensOf(source);
    this.token = this.tokens.next().value;
  }

  program(): Program {
    const program: Program = { declarations: [], constraints: [] };
    let solved = false;
    while (!this.atEnd()) {
      const { token } = this;
      if (this.accept('include')) {
        this.include();
      } else if (this.accept('constraint')) {
        program.constraints.push(this.expression());
      } else if (this.accept('solve')) {
        if (solved) throw new Refusal(token, 'a model has only one solve item.');
        solved = true;
        program.goal = this.goal();
      } else {
        program.declarations.push(this.declaration());
      }
      if (!this.atEnd()) this.expect(';');
    }
    return program;
  }

  private include(): void {
    const file = this.take('string', 'a file name in quotes');
    if (!LIBRARIES.test(file.text))
      throw outsideSubset(file, `Including ${file.text}`, 'Use "globals.mzn".');
  }

  private goal(): Program['goal'] {
    if (this.accept('minimize')) return { sense: 'minimise', expression: this.expression() };
    if (this.accept('maximize')) return { sense: 'maximise', expression: this.expression() };
    if (this.accept('satisfy')) return undefined;
    throw this.unexpected('satisfy, minimize or maximize');
  }

  private declaration(): Declaration {
    const start = this.token;
    const typeOrSet = (): Expression | null => (this.accept('int') ? null : this.expression());
    let dimensions: Declaration['dimensions'] = [];
    if (this.accept('array')) {
      this.expect('[');
      dimensions = this.listUpTo(']', typeOrSet);
      this.expect('of');
    }
    const of = this.accept('var') ? 'var' : this.accept('set') ? 'set' : 'int';
    if (of === 'var' && this.token.text === 'set')
      throw outsideSubset(this.token, 'A set variable');
    if (of === 'set') this.expect('of');
    const domain = typeOrSet();
    if (this.token.text !== ':' && of === 'int' && domain && dimensions.length === 0) {
      throw new Refusal(
        start,
        `expected var, int, array, constraint or solve, but found ${quoted(start.text)}.`,
      );
    }
    this.expect(':');
    const { text: name, from, to } = this.take('name', 'a name');
    return {
      name,
      from,
      to,
      dimensions,
      of,
      domain,
      value: this.accept('=') ? this.expression() : undefined,
    };
  }

  private expression(): Expression {
    return this.nested(() => this.chain(0));
  }

  private chain(level: number): Expression {
    if (level === PRECEDENCE.length) return this.unary();
    const { from } = this.token;
    const first = this.chain(level + 1);
    const rest = [];
    while (PRECEDENCE[level].includes(this.token.text)) {
      if (rest.length > 0 && UNCHAINABLE.includes(level)) {
        throw new Refusal(
          this.token,
          `${quoted(this.token.text)} cannot be chained. Join two comparisons with /\\.`,
        );
      }
      rest.push({ operator: this.advance().text, operand: this.chain(level + 1) });
    }
    return rest.length === 0 ? first : { type: 'chain', first, rest, ...this.since(from) };
  }

  private unary(): Expression {
    const { from, text: operator } = this.token;
    if (this.accept('-') || this.accept('+') || this.accept('not')) {
      return {
        type: 'unary',
        operator,
        operand: this.nested(() => this.unary()),
        ...this.since(from),
      };
    }
    const array = this.primary();
    if (!this.accept('[')) return array;
    return { type: 'access', array, indices: this.expressionsUpTo(']'), ...this.since(from) };
  }

  private primary(): Expression {
    const { from, type, text } = this.token;
    if (type === 'number' || text === 'true' || text === 'false') {
      this.advance();
      return {
        type: 'literal',
        value: type === 'number' ? Number(text) : text === 'true',
        ...this.since(from),
      };
    }
    if (type === 'name') {
      this.advance();
      return this.accept('(')
        ? this.call(text, from)
        : { type: 'name', name: text, ...this.since(from) };
    }
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (this.accept('{'))
      return { type: 'set', items: this.expressionsUpTo('}'), ...this.since(from) };
    if (this.accept('[|')) return this.matrix(from);
    if (this.accept('[')) return this.array(from);
    throw type === 'string'
      ? outsideSubset(this.token, 'A string')
      : this.unexpected('a number, a name or “(”');
  }

  private array(from: number): Expression {
    if (this.accept(']')) return { type: 'array', items: [], ...this.since(from) };
    const body = this.expression();
    if (this.accept('|'))
      return {
        type: 'comprehension',
        body,
        generators: this.generators(this.clausesUpTo(']')),
        ...this.since(from),
      };
    if (this.token.text !== ']') this.expect(',');
    return { type: 'array', items: [body, ...this.expressionsUpTo(']')], ...this.since(from) };
  }

  private matrix(from: number): Expression {
    const rows: Expression[][] = [[]];
    while (!this.accept('|]')) {
      rows.at(-1)!.push(this.expression());
      const separated = this.accept(',');
      if (this.accept('|')) rows.push([]);
      else if (!separated && this.token.text !== '|]') throw this.unexpected('“,”, “|” or “|]”');
    }
    return { type: 'matrix', rows: rows.filter(({ length }) => length > 0), ...this.since(from) };
  }

  /** `f(a, b)`, or `f(i in S)(body)`, which means `f([body | i in S])`. */
  private call(name: string, from: number): Expression {
    const clauses = this.clausesUpTo(')');
    if (!this.accept('(')) {
      const stray = clauses.find(({ condition }) => condition)?.condition;
      if (stray) throw new Refusal(stray, 'a “where” must be followed by a body in brackets.');
      return { type: 'call', name, args: clauses.map(({ head }) => head), ...this.since(from) };
    }
    const generators = this.generators(clauses);
    const body = this.expression();
    this.expect(')');
    return {
      type: 'call',
      name,
      args: [{ type: 'comprehension', body, generators, ...this.since(from) }],
      ...this.since(from),
    };
  }

  private clausesUpTo(close: string): { head: Expression; condition?: Expression }[] {
    return this.listUpTo(close, () => ({
      head: this.expression(),
      condition: this.accept('where') ? this.expression() : undefined,
    }));
  }

  /** In `i, j in S`, the bare names share the next source. */
  private generators(clauses: { head: Expression; condition?: Expression }[]): Generator[] {
    if (clauses.length === 0 || clauses.length > LIMITS.nesting)
      throw this.unexpected('a generator such as “i in 1..n”');
    let source: Expression | undefined;
    return clauses
      .toReversed()
      .map(({ head, condition }) => {
        const isMembership = head.type === 'chain' && head.rest[0].operator === 'in';
        const named = isMembership ? head.first : head;
        if (isMembership) source = head.rest[0].operand;
        if (named.type !== 'name' || !source)
          throw new Refusal(head, 'expected a generator such as “i in 1..n”.');
        return { name: named.name, source, condition };
      })
      .reverse();
  }

  private expressionsUpTo(close: string): Expression[] {
    return this.listUpTo(close, () => this.expression());
  }

  private listUpTo<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (this.token.text === '|') throw outsideSubset(this.token, 'A comprehension in this place');
      if (this.token.text !== close && !this.accept(','))
        throw this.unexpected(`“,” or ${quoted(close)}`);
    }
    return items;
  }

  private nested(parse: () => Expression): Expression {
    if (this.depth++ > LIMITS.nesting)
      throw new Refusal(this.token, `this is nested past the limit of ${LIMITS.nesting} levels.`);
    const expression = parse();
    this.depth--;
    return expression;
  }

  private since(from: number): Span {
    return { from, to: this.end };
  }

  private atEnd(): boolean {
    return this.token.type === 'end';
  }

  private advance(): Token {
    const { token } = this;
    this.end = token.to;
    if (token.type !== 'end') this.token = this.tokens.next().value;
    return token;
  }

  private accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.advance();
    return true;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(quoted(text));
  }

  private take(type: Token['type'], description: string): Token {
    if (this.token.type !== type) throw this.unexpected(description);
    return this.advance();
  }

  private unexpected(wanted: string): Refusal {
    return new Refusal(
      this.token,
      `expected ${wanted}, but ${this.atEnd() ? 'the model ends here' : `found ${quoted(this.token.text)}`}.`,
    );
  }
}

import { enforce, LIMITS } from '../../../../../base/limits.ts';
import type { Reading } from '../../../../../files/format.ts';
import { atLine } from '../../../../../files/lines.ts';
import type { Colouring } from '../../../puzzle.ts';
import { DotGraph } from './graph.ts';
import { Scope, type AttributeList } from './scope.ts';
import type { Identifier, Tokens } from './tokens.ts';

/** Subgraphs multiply what a short text says. This allows each edge in both directions. */
const MOST_MENTIONS = 2 * LIMITS.edges;
const NO_ATTRIBUTES: AttributeList = new Map();

/** One end of an edge: a list of vertices, or a subgraph, which may yet gain members. */
type End = number[] | Set<number>;

interface Heading {
  readonly isDirected: boolean;
  readonly name?: string;
}

/** Reads up to the opening brace. */
export function headingOf(tokens: Tokens): Heading {
  tokens.accept('strict');
  const isDirected = tokens.accept('digraph');
  if (!isDirected && !tokens.accept('graph')) throw tokens.unexpected('“graph” or “digraph”');
  const name = tokens.atIdentifier ? tokens.identifier().text : undefined;
  if (!tokens.at('{')) throw tokens.unexpected('“{”');
  return { isDirected, name };
}

/** Follows graphviz.org/doc/info/lang.html. It acts on each statement at once, and keeps no tree. */
export class Parser {
  private readonly tokens: Tokens;
  private graph!: DotGraph;
  private isDirected = false;
  private statedEdges = 0;
  private memberships = 0;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
  }

  *graphs(): Generator<Reading<Colouring>> {
    do {
      const { isDirected, name } = headingOf(this.tokens);
      this.isDirected = isDirected;
      this.graph = new DotGraph(name, isDirected);
      this.body(new Scope());
      this.tokens.accept(';');
      yield this.graph.reading();
    } while (this.tokens.kind !== 'end');
  }

  private body(scope: Scope): void {
    const { tokens } = this;
    enforce(scope.depth, LIMITS.nesting, 'levels of subgraphs', atLine(tokens.line, ''));
    tokens.expect('{');
    while (!tokens.accept('}')) {
      if (tokens.kind === 'end') throw tokens.unexpected('“}”');
      this.statement(scope);
      tokens.accept(';');
    }
  }

  private statement(scope: Scope): void {
    const { tokens, graph } = this;
    if (tokens.accept('graph')) return graph.describe(scope, this.defaults());
    if (tokens.accept('node')) return graph.setVertexDefaults(scope, this.defaults());
    if (tokens.accept('edge')) return graph.describeEdges(this.defaults());
    if (!tokens.atIdentifier) return this.chain(scope, this.end(scope));
    const first = tokens.identifier();
    if (!tokens.accept('=')) return this.chain(scope, this.vertices(scope, first));
    graph.describe(scope, new Map([[first.text, tokens.identifier('a value')]]));
  }

  private chain(scope: Scope, first: End): void {
    const { line } = this.tokens;
    const ends = [first];
    while (this.acceptEdgeOperator()) ends.push(this.end(scope));
    const attributes = this.attributes();
    if (ends.length > 1) this.graph.describeEdges(attributes);
    else if (Array.isArray(first)) this.graph.describeVertices(first, attributes);
    else this.graph.skip(attributes);
    for (let next = 1; next < ends.length; next++) this.join(ends[next - 1], ends[next], line);
  }

  private acceptEdgeOperator(): boolean {
    const { tokens, isDirected } = this;
    if (isDirected && tokens.at('--')) throw tokens.fault('A digraph’s edges are written “->”.');
    if (!isDirected && tokens.at('->'))
      throw tokens.fault('A graph’s edges are written “--”. Only a digraph has “->”.');
    return tokens.accept(isDirected ? '->' : '--');
  }

  private join(tails: End, heads: End, line: number): void {
    const pairs = sizeOf(tails) * sizeOf(heads);
    if (pairs === 0) return;
    this.statedEdges += pairs;
    if (pairs > 1)
      enforce(this.statedEdges, MOST_MENTIONS, 'edges, with repeats,', atLine(line, ''));
    for (const tail of tails) for (const head of heads) this.graph.builder.edge(tail, head, line);
  }

  private end(scope: Scope): End {
    const { tokens } = this;
    const hasKeyword = tokens.accept('subgraph');
    if (!hasKeyword && !tokens.at('{')) return this.vertices(scope, tokens.identifier());
    const subgraph = scope.subgraph(tokens.atIdentifier ? tokens.identifier().text : undefined);
    this.body(subgraph);
    return subgraph.members;
  }

  private vertices(scope: Scope, first: Identifier): number[] {
    const vertices = [this.vertex(scope, first)];
    while (this.tokens.accept(',')) vertices.push(this.vertex(scope, this.tokens.identifier()));
    return vertices;
  }

  private vertex(scope: Scope, name: Identifier): number {
    if (this.tokens.accept(':')) this.skipPort();
    const vertex = this.graph.vertex(scope, name.text);
    this.memberships += scope.include(vertex);
    enforce(this.memberships, MOST_MENTIONS, 'members of subgraphs');
    return vertex;
  }

  private skipPort(): void {
    this.tokens.identifier('a port');
    if (this.tokens.accept(':')) this.tokens.identifier('a compass point');
    this.graph.builder.evidence.ignore('the ports of vertices, written after “:”');
  }

  private defaults(): AttributeList {
    const { tokens } = this;
    // Graphviz lets a list have a name, as in "node big = [width=2]", and makes nothing of it.
    if (tokens.atIdentifier) {
      tokens.identifier();
      tokens.expect('=');
    }
    if (!tokens.at('[')) throw tokens.unexpected('“[”');
    return this.attributes();
  }

  private attributes(): AttributeList {
    const { tokens } = this;
    if (!tokens.at('[')) return NO_ATTRIBUTES;
    const attributes = new Map<string, Identifier>();
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = tokens.identifier('an attribute or “]”').text;
        tokens.expect('=');
        attributes.set(name, tokens.identifier('a value'));
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return attributes;
  }
}

function sizeOf(end: End): number {
  return Array.isArray(end) ? end.length : end.size;
}

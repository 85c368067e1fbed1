import {
  parse,
  type ASTNode,
  type ClusterStatementASTNode,
  type EdgeTargetASTNode,
  type GraphASTNode,
  type LiteralASTNode,
} from '@ts-graphviz/ast';
import { InputError, messageOf } from '../../../base/input-error.ts';
import { LIMITS } from '../../../base/limits.ts';
import { quoted } from '../../../base/words.ts';
import { type Format, type Found } from '../../../files/format.ts';
import { lineError } from '../../../files/lines.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

const OPENING = /^[ \t]*(strict\s+)?(di)?graph(\s+("(\\.|[^"\\])*"|[^\s{"]+))?\s*\{/im;

/**
 * Graphviz's language. Besides `label` and `pos`, it reads two attributes of Fixpoint's own:
 * `given` on a vertex and `colours` on the graph.
 */
export const dot: Format<Colouring> = {
  signed: true,
  lines(text) {
    if (!OPENING.test(text)) return null;
    const graph = parsed(text);
    const reader = new DotReader(graph.id && textOf(graph.id));
    reader.readAll(graph.children);
    reader.builder.useLabels(reader.labels);
    return reader.builder.reading('DOT graph', reader.name);
  },
};

function parsed(text: string): GraphASTNode {
  try {
    const { children } = parse(text, { maxInputSize: 0, maxASTNodes: 0 });
    return children.find((child) => child.type === 'Graph')!;
  } catch (error) {
    const { cause } = error as {
      cause?: { location?: { start: { line: number } }; found?: string | null };
    };
    if (!cause?.location) throw new InputError(`This is not valid DOT. ${messageOf(error)}`);
    const unexpected = cause.found ? `${quoted(cause.found)} was not expected.` : messageOf(error);
    throw lineError(cause.location.start.line, `this is not valid DOT. ${unexpected}`);
  }
}

class DotReader {
  readonly builder = new GraphBuilder();
  readonly labels = new Map<number, string>();
  name: Found<Colouring>['name'];

  constructor(identifier: string | undefined) {
    this.name = identifier && identifier.length > 1 ? identifier : undefined;
  }

  readAll(statements: ClusterStatementASTNode[], topLevel = true): void {
    for (const statement of statements) {
      if (statement.type === 'Subgraph') this.readAll(statement.children, false);
      else if (statement.type === 'Node') this.readVertex(statement.id, statement.children);
      else if (statement.type === 'Edge') this.readChain(statement.targets, lineOf(statement));
      else if (topLevel && statement.type === 'Attribute') this.readGraphAttributes([statement]);
      else if (topLevel && statement.type === 'AttributeList' && statement.kind === 'Graph') {
        this.readGraphAttributes(statement.children);
      }
    }
  }

  private readGraphAttributes(children: ASTNode[]): void {
    const attributes = attributesOf(children);
    if (attributes.label) this.name = textOf(attributes.label);
    if (attributes.colours) this.builder.graph.colours = colourOf(attributes.colours);
  }

  private readVertex(identifier: LiteralASTNode, children: ASTNode[]): void {
    const index = this.vertex(identifier);
    const vertex = this.builder.graph.vertices[index];
    const { label, given, pos } = attributesOf(children);
    if (label && label.quoted !== 'html' && label.value !== '\\N')
      this.labels.set(index, textOf(label));
    if (given) vertex.given = colourOf(given);
    const [x, y] = pos?.value.split(',').map(parseFloat) ?? [];
    // Graphviz's y axis points up.
    if (Number.isFinite(x) && Number.isFinite(y)) vertex.at = { x, y: 0 - y };
  }

  private readChain(targets: EdgeTargetASTNode[], line: number): void {
    const groups = targets.map((target) =>
      (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) => this.vertex(id)),
    );
    groups.slice(1).forEach((group, before) => {
      for (const a of groups[before]) for (const b of group) this.builder.edge(a, b, line);
    });
  }

  private vertex(identifier: LiteralASTNode): number {
    // The parser takes this keyword for a name when it follows an edge.
    if (!identifier.quoted && identifier.value.toLowerCase() === 'subgraph') {
      throw lineError(lineOf(identifier), 'write an edge to several vertices as “a -- {b c}”.');
    }
    if (identifier.value === '') throw lineError(lineOf(identifier), 'a vertex has an empty name.');
    return this.builder.vertex(textOf(identifier));
  }
}

function attributesOf(children: ASTNode[]): Partial<Record<string, LiteralASTNode>> {
  return Object.fromEntries(
    children.flatMap((child) =>
      child.type === 'Attribute' ? [[child.key.value, child.value]] : [],
    ),
  );
}

function textOf({ value }: LiteralASTNode): string {
  return value.replace(/\\([\\nlr])/g, (_, escaped) => (escaped === '\\' ? '\\' : ' '));
}

function colourOf(literal: LiteralASTNode): number {
  const colour = Number(literal.value);
  if (Number.isInteger(colour) && colour >= 1 && colour <= LIMITS.vertices) return colour;
  throw lineError(lineOf(literal), `${quoted(literal.value)} is not a whole number of 1 or more.`);
}

function lineOf({ location }: ASTNode): number {
  return location?.start.line ?? 1;
}

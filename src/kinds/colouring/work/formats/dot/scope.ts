import type { Identifier } from './tokens.ts';

export type AttributeList = ReadonlyMap<string, Identifier>;

/** The graph or one of its subgraphs: the vertices in it, and what it gives to new ones. */
export class Scope {
  readonly depth: number;
  /** Those of inner subgraphs too. The graph itself is never an edge's end, so it keeps none. */
  readonly members = new Set<number>();
  readonly defaults = new Map<string, Identifier>();
  private readonly parent?: Scope;
  private readonly named = new Map<string, Scope>();

  constructor(parent?: Scope) {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** A name that this scope has used before opens the same subgraph again. */
  subgraph(name?: string): Scope {
    if (name === undefined) return new Scope(this);
    const scope = this.named.get(name) ?? new Scope(this);
    this.named.set(name, scope);
    return scope;
  }

  /** Returns the number of subgraphs that the vertex is new to. */
  include(vertex: number): number {
    if (!this.parent || this.members.has(vertex)) return 0;
    this.members.add(vertex);
    return 1 + this.parent.include(vertex);
  }

  defaultOf(attribute: string): Identifier | undefined {
    return this.defaults.get(attribute) ?? this.parent?.defaultOf(attribute);
  }
}

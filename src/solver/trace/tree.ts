import { NodeState, type Fact, type Relation } from '../observer.ts';

/** How to get to a node again. */
export interface Route {
  /** How many nodes came before it. A search that learns cannot be retraced without that. */
  node?: number;
  /** From the root, whose own branch is left out. */
  branches: Fact[];
  /** When optimising, the best objective known at the node's parent, and at the node. */
  incumbents: [number | null, number | null];
}

const OPEN = -1;

/** A search tree in flat arrays. Nodes are numbered as they were visited, so a subtree is a range. */
export class SearchTree {
  count = 0;
  /** How many levels it has. */
  height = 0;
  /** For a node after which the search jumped, the node that it jumped back to. */
  readonly jumps = new Map<number, number>();
  readonly depths: Int32Array;
  readonly parents: Int32Array;
  readonly variables: Int32Array;
  readonly values: Int32Array;
  readonly relations: Uint8Array;
  readonly states: Uint8Array;

  private readonly ends: Int32Array;
  private readonly solvedBefore: Int32Array;
  /** The latest node at each depth, down to the latest node of all. */
  private readonly path: number[] = [];
  private readonly improvements: { from: number; objective: number }[] = [];

  constructor(capacity: number) {
    this.depths = new Int32Array(capacity);
    this.parents = new Int32Array(capacity);
    this.variables = new Int32Array(capacity);
    this.values = new Int32Array(capacity);
    this.relations = new Uint8Array(capacity);
    this.states = new Uint8Array(capacity);
    this.ends = new Int32Array(capacity);
    this.solvedBefore = new Int32Array(capacity + 1);
  }

  add(depth: number, variable: number, relation: number, value: number, state: number): void {
    const { path } = this;
    const node = this.count++;
    while (path.length > depth) this.ends[path.pop()!] = node;
    this.parents[node] = depth > 0 ? path[depth - 1] : -1;
    this.height = Math.max(this.height, path.push(node));
    this.ends[node] = OPEN;
    this.depths[node] = depth;
    this.variables[node] = variable;
    this.values[node] = value;
    this.relations[node] = relation;
    this.states[node] = state;
    this.solvedBefore[node + 1] = this.solvedBefore[node] + Number(state === NodeState.solved);
  }

  addJump(depth: number): void {
    // Jumps in a row are one jump, to wherever the last lands.
    this.jumps.set(this.count - 1, this.path[depth]);
  }

  addImprovement(objective: number): void {
    this.improvements.push({ from: this.count, objective });
  }

  /** One past the node's last descendant. */
  end(node: number): number {
    return this.ends[node] === OPEN ? this.count : this.ends[node];
  }

  solutionsBetween(first: number, end: number): number {
    return this.solvedBefore[end] - this.solvedBefore[first];
  }

  /** With -1, the roots. */
  childrenOf(node: number): number[] {
    const children: number[] = [];
    const end = node < 0 ? this.count : this.end(node);
    for (let child = node + 1; child < end; child = this.end(child)) children.push(child);
    return children;
  }

  /** From the root down to the node. */
  lineage(node: number): number[] {
    const nodes: number[] = [];
    for (let each = node; each >= 0; each = this.parents[each]) nodes.push(each);
    return nodes.reverse();
  }

  branchTo(node: number): Fact {
    return [this.variables[node], this.relations[node] as Relation, this.values[node]];
  }

  routeTo(node: number): Route {
    const incumbentAt = (each: number): number | null =>
      this.improvements.findLast(({ from }) => from <= each)?.objective ?? null;
    return {
      node,
      branches: this.lineage(node)
        .slice(1)
        .map((each) => this.branchTo(each)),
      incumbents: [incumbentAt(this.parents[node]), incumbentAt(node)],
    };
  }

  /** How many failures came straight after a decision on each variable. */
  failuresByVariable(): number[] {
    const failures: number[] = [];
    for (let node = 0; node < this.count; node++) {
      const variable = this.variables[node];
      if (this.states[node] === NodeState.failed && variable >= 0)
        failures[variable] = (failures[variable] ?? 0) + 1;
    }
    return Array.from(failures, (count = 0) => count);
  }

  /** The outline of nodes `first` to `end` in some columns: how many levels each has, negated if it has a solution. */
  outline(columns: number, first = 0, end = this.count): number[] {
    const step = (end - first) / columns;
    return Array.from({ length: columns }, (_, column) => {
      const from = Math.floor(first + column * step);
      const to = Math.min(this.count, Math.max(from + 1, Math.floor(first + (column + 1) * step)));
      let levels = 0;
      for (let node = Math.max(0, from); node < to; node++)
        levels = Math.max(levels, this.depths[node] + 1);
      return levels > 0 && this.solutionsBetween(Math.max(0, from), to) > 0 ? -levels : levels;
    });
  }
}

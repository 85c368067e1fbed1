import type { Model } from './model.ts';

export const NodeState = { branched: 0, failed: 1, solved: 2 } as const;
export type NodeState = (typeof NodeState)[keyof typeof NodeState];

/** How a node differs from its parent. A `root` does not: it starts the search, or starts it again. */
export const Relation = { root: 0, equal: 1, different: 2, atMost: 3, above: 4 } as const;
export type Relation = (typeof Relation)[keyof typeof Relation];

export const SIGNS: Record<Relation, string> = {
  [Relation.root]: '',
  [Relation.equal]: '=',
  [Relation.different]: '≠',
  [Relation.atMost]: '≤',
  [Relation.above]: '>',
};

/** A statement about one variable, such as a branch makes. */
export type Fact = readonly [variable: number, relation: Relation, value: number];

/** Hears each step of a search. Without one, a search does no work for it. */
export interface Observer {
  begin?(model: Model): void;
  /** The node's parent is the latest node of depth `depth - 1`. */
  node(depth: number, variable: number, relation: Relation, value: number, state: NodeState): void;
  /** From the latest node, the search goes back past its parent's untried values to the node at `depth`. */
  jump(depth: number): void;
  /** From here on, only solutions better than `objective` count. */
  improved(objective: number): void;
  /** Local search starts, or starts again, from these values. They must be copied to be kept. */
  start(values: Int32Array, conflicts: number): void;
  move(variable: number, value: number, conflicts: number): void;
}

import type { SearchTree } from '../../../../solver/trace/tree.ts';

/** More nodes on show than this is no longer a tree that anyone can read. */
const MOST_PLACED = 6000;

export interface Placed {
  readonly node: number;
  /** In leaves from the left. */
  x: number;
  readonly depth: number;
  readonly parent?: Placed;
  /** It stands for its whole subtree, in which everything failed. */
  readonly folded: boolean;
}

export interface TreeLayout {
  /** In the order of the search. */
  readonly placed: ReadonlyMap<number, Placed>;
  readonly leaves: number;
  readonly levels: number;
}

/** Leaves side by side, and each parent midway over its children. Null if there is too much to show. */
export function layOutTree(
  tree: SearchTree,
  folds: boolean,
  keptOpen: ReadonlySet<number>,
): TreeLayout | null {
  const placed = new Map<number, Placed>();
  let leaves = 0;
  let levels = 0;
  for (let node = 0; node < tree.count;) {
    if (placed.size === MOST_PLACED) return null;
    const end = tree.end(node);
    const folded =
      folds && end > node + 1 && !keptOpen.has(node) && tree.solutionsBetween(node, end) === 0;
    const depth = tree.depths[node];
    placed.set(node, {
      node,
      x: folded || end === node + 1 ? leaves++ : NaN,
      depth,
      parent: placed.get(tree.parents[node]),
      folded,
    });
    levels = Math.max(levels, depth + (folded ? 2 : 1));
    node = folded ? end : node + 1;
  }

  // Backwards, a parent's last child is met first, and its first child just before the parent.
  const rightmost = new Map<Placed, number>();
  for (const { node, x, parent } of [...placed.values()].reverse()) {
    if (!parent) continue;
    if (!rightmost.has(parent)) rightmost.set(parent, x);
    if (node === parent.node + 1) parent.x = (x + rightmost.get(parent)!) / 2;
  }
  return { placed, leaves, levels };
}

/** The node that an arrow key leads to: up to the parent, down to the first child, or along the siblings. */
export function neighbourOf(
  tree: SearchTree,
  node: number,
  [across, down]: [number, number],
): number {
  if (down < 0) return tree.parents[node] < 0 ? node : tree.parents[node];
  if (down > 0) return tree.end(node) > node + 1 ? node + 1 : node;
  const siblings = tree.childrenOf(tree.parents[node]);
  return siblings[siblings.indexOf(node) + across] ?? node;
}

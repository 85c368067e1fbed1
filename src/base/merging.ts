import { isSameData } from './patch.ts';

/** Two changes that were each made to `base`, without knowing of the other. */
export interface Fork<T> {
  readonly base: T;
  readonly mine: T;
  readonly theirs: T;
}

class Collision extends Error {}

/** What `merge` gives, or undefined if any of its parts collide. */
export function unlessColliding<T>(merge: () => T): T | undefined {
  try {
    return merge();
  } catch (error) {
    if (error instanceof Collision) return undefined;
    throw error;
  }
}

export function requireApart(areApart: boolean): void {
  if (!areApart) throw new Collision();
}

export function partOf<T, Part>(
  { base, mine, theirs }: Fork<T>,
  pick: (whole: T) => Part,
): Fork<Part> {
  return { base: pick(base), mine: pick(mine), theirs: pick(theirs) };
}

export function isUnchanged({ base, mine, theirs }: Fork<unknown>): boolean {
  return isSameData(base, mine) && isSameData(base, theirs);
}

/** Whichever side changed it. If both did, and differently, `deeper` may still merge them. */
export function merged<T>(fork: Fork<T>, deeper?: (fork: Fork<T>) => T): T {
  const { base, mine, theirs } = fork;
  if (isSameData(base, theirs) || isSameData(mine, theirs)) return mine;
  if (isSameData(base, mine)) return theirs;
  if (!deeper) throw new Collision();
  return deeper(fork);
}

/** Lists whose items keep their places. */
export function mergedByPlace<Item>(fork: Fork<Item[]>): Item[] {
  requireApart(isUnchanged(partOf(fork, ({ length }) => length)));
  return fork.base.map((_, place) => merged(partOf(fork, (items) => items[place])));
}

/** Lists whose order means nothing: with what either added, and without what either removed. */
export function mergedAsSet<Item>(
  fork: Fork<Item[]>,
  keyOf: (item: Item) => unknown = JSON.stringify,
): Item[] {
  const { base, mine, theirs } = partOf(fork, (items) => new Set(items.map((item) => keyOf(item))));
  return [
    ...fork.theirs.filter((item) => mine.has(keyOf(item)) || !base.has(keyOf(item))),
    ...fork.mine.filter((item) => !base.has(keyOf(item)) && !theirs.has(keyOf(item))),
  ];
}

import { spend } from '../base/watch.ts';

export interface Cover {
  /** Indices into the sets. */
  chosen: number[];
  union: number[];
}

/** Every way to choose `size` of the sets that hold only `size` items between them. */
export function* tightSubsets(
  sets: readonly (readonly number[])[],
  size: number,
): Generator<Cover> {
  const small = [...sets.keys()].filter(
    (index) => sets[index].length > 0 && sets[index].length <= size,
  );

  function* extend({ chosen, union }: Cover, from: number): Generator<Cover> {
    if (chosen.length === size) {
      if (union.length === size) yield { chosen, union: union.toSorted((a, b) => a - b) };
      return;
    }
    for (let next = from; next <= small.length - (size - chosen.length); next++) {
      spend(size);
      const grown = union.concat(sets[small[next]].filter((item) => !union.includes(item)));
      if (grown.length <= size)
        yield* extend({ chosen: [...chosen, small[next]], union: grown }, next + 1);
    }
  }
  yield* extend({ chosen: [], union: [] }, 0);
}

/**
 * For each set, the smallest choice of sets that includes it and holds no more items than there are
 * sets, if there is one. `deficient` is a choice with too few items, and then the rest is empty.
 */
export function tightClosures(sets: readonly (readonly number[])[]): {
  closures: Cover[];
  deficient?: Cover;
} {
  const owners = new Map<number, number>();
  const assign = (set: number, tried: Set<number>): boolean =>
    sets[set].some((item) => {
      spend(1);
      if (tried.has(item)) return false;
      tried.add(item);
      if (owners.has(item) && !assign(owners.get(item)!, tried)) return false;
      owners.set(item, set);
      return true;
    });

  const closureOf = (start: number): Cover | undefined => {
    const chosen = new Set([start]);
    const union = new Set<number>();
    for (const set of chosen) {
      spend(sets[set].length);
      for (const item of sets[set]) {
        if (!owners.has(item)) return undefined;
        union.add(item);
        chosen.add(owners.get(item)!);
      }
    }
    return { chosen: [...chosen].sort((a, b) => a - b), union: [...union].sort((a, b) => a - b) };
  };

  for (const set of sets.keys()) {
    if (!assign(set, new Set())) return { closures: [], deficient: closureOf(set) };
  }
  return { closures: [...sets.keys()].flatMap((set) => closureOf(set) ?? []) };
}

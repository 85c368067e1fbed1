/** Why an `alldifferent` fails: some of its variables have fewer slots between them than they need. */
import { spend } from '../../base/watch.ts';
import type { Slots } from '../slots.ts';
import type { Impasse } from './impasse.ts';

/** By values. The set is what a search for an augmenting path reaches before it gives up. */
export function citeHallSet(impasse: Impasse, slots: Slots): void {
  const { scope, shifts } = slots;
  const owners = new Map<number, number>();
  const tried = new Set<number>();
  const matches = new Int32Array(scope.length);
  const parents = new Int32Array(scope.length);

  const shiftAlongPath = (last: number, root: number, freeSlot: number): void => {
    for (let position = last, slot = freeSlot; ; position = parents[position]) {
      const vacated = matches[position];
      matches[position] = slot;
      owners.set(slot, position);
      if (position === root) return;
      slot = vacated;
    }
  };

  /** Matches `root`, or returns the positions that are in each other's way. */
  const crowdAround = (root: number): number[] | undefined => {
    const crowd = [root];
    tried.clear();
    for (const position of crowd) {
      const variable = scope[position];
      for (let value = impasse.min(variable), max = impasse.max(variable); value <= max; value++) {
        const slot = value + shifts[position];
        spend(1);
        if (tried.has(slot) || !impasse.has(variable, value)) continue;
        const owner = owners.get(slot);
        if (owner === undefined) return void shiftAlongPath(position, root, slot);
        tried.add(slot);
        parents[owner] = position;
        crowd.push(owner);
      }
    }
    return crowd;
  };

  for (let root = 0; root < scope.length; root++) {
    const crowd = crowdAround(root);
    if (crowd) return citeConfinement(impasse, slots, crowd, tried);
  }
}

function citeConfinement(
  impasse: Impasse,
  { scope, shifts }: Slots,
  crowd: number[],
  room: Set<number>,
): void {
  const ascending = Int32Array.from(room).sort();
  const [low, high] = [ascending[0], ascending.at(-1)!];
  for (const position of crowd) {
    const [variable, shift] = [scope[position], shifts[position]];
    // A bound on a hole can lie outside the room.
    const first = Math.min(low - shift, impasse.min(variable));
    const last = Math.max(high - shift, impasse.max(variable));
    impasse.citeAtLeast(variable, first);
    impasse.citeAtMost(variable, last);
    spend(last - first);
    for (let value = first; value <= last; value++)
      if (!room.has(value + shift)) impasse.citeWithout(variable, value);
  }
}

/** By bounds alone. Of the intervals that hold too many variables, it takes the shortest. */
export function citeHallInterval(impasse: Impasse, { scope, shifts }: Slots): void {
  const spans = Array.from(scope, (variable, position) => ({
    position,
    low: impasse.min(variable) + shifts[position],
    high: impasse.max(variable) + shifts[position],
  })).sort((a, b) => a.high - b.high);

  let [start, end] = [0, Infinity];
  for (const from of new Set(spans.map(({ low }) => low))) {
    spend(spans.length);
    let inside = 0;
    const last = spans.find(({ low, high }) => low >= from && ++inside > high - from + 1);
    if (last && last.high - from < end - start) [start, end] = [from, last.high];
  }
  const crowd = spans.filter(({ low, high }) => low >= start && high <= end);
  for (const { position } of crowd.slice(0, end - start + 2)) {
    impasse.citeAtLeast(scope[position], start - shifts[position]);
    impasse.citeAtMost(scope[position], end - shifts[position]);
  }
}

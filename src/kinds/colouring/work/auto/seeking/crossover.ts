import { spend } from '../../../../../base/watch.ts';
import type { Random } from '../../../../../solver/random.ts';

/**
 * Greedy partition crossover (Galinier and Hao, 1999): the parents take turns to hand down their
 * largest class of the vertices that are left. Any left at the end have colour k.
 */
export function crossover(
  first: Int32Array,
  second: Int32Array,
  k: number,
  random: Random,
): Int32Array {
  const parents = [first, second];
  const classes = parents.map((parent) => classesOf(parent, k));
  const sizes = classes.map((own) => own.map(({ length }) => length));
  const child = new Int32Array(first.length).fill(k);
  for (let colour = 0; colour < k; colour++) {
    const giver = colour % 2;
    spend(k);
    for (const vertex of classes[giver][placeOfLargest(sizes[giver], random)]) {
      if (child[vertex] < k) continue;
      child[vertex] = colour;
      sizes[0][first[vertex]]--;
      sizes[1][second[vertex]]--;
    }
  }
  return child;
}

/** About how many vertices must change colour to make one partition the other. */
export function distance(first: Int32Array, second: Int32Array, k: number): number {
  const overlaps = new Int32Array(k);
  let shared = 0;
  for (const members of classesOf(first, k)) {
    let most = 0;
    for (const vertex of members) most = Math.max(most, ++overlaps[second[vertex]]);
    for (const vertex of members) overlaps[second[vertex]] = 0;
    shared += most;
  }
  return first.length - shared;
}

function classesOf(colours: Int32Array, k: number): number[][] {
  const classes = Array.from({ length: k }, (): number[] => []);
  spend(colours.length);
  for (let vertex = 0; vertex < colours.length; vertex++) classes[colours[vertex]].push(vertex);
  return classes;
}

/** Ties are broken by starting at a random place. */
function placeOfLargest(sizes: readonly number[], random: Random): number {
  const offset = random.below(sizes.length);
  let best = offset;
  for (let step = 1; step < sizes.length; step++) {
    const place = (offset + step) % sizes.length;
    if (sizes[place] > sizes[best]) best = place;
  }
  return best;
}

import { spend } from '../../base/watch.ts';
import { Event, type Domains } from '../domains/domains.ts';
import type { Slots } from '../slots.ts';
import { citeHallInterval } from './hall-sets.ts';
import type { Impasse } from './impasse.ts';
import { Cost, type Propagator } from './propagator.ts';

/**
 * Bounds consistency for `alldifferent`, after Puget (1998) and López-Ortiz et al. (2003).
 *
 * Taken in order of upper bound, each variable occupies the lowest free slot that it can. When an
 * occupied block reaches the upper bound in hand, the block is a Hall interval, and later variables
 * must start above it. Upper bounds are narrowed by the same sweep in a mirror.
 */
export class HallIntervals implements Propagator {
  readonly scope: Int32Array;
  readonly wakesOn = Event.bounds;
  readonly cost = Cost.costly;
  /** A new bound can land in a hole and move further. */
  readonly idempotent = false;

  private readonly domains: Domains;
  private readonly layout: Slots;
  private readonly shifts: Int32Array;
  private readonly lastSlot: number;
  private readonly lows: Int32Array;
  private readonly highs: Int32Array;
  /** Positions by upper bound, kept between calls because they stay nearly sorted. */
  private readonly order: Int32Array;
  private readonly mirroredOrder: Int32Array;
  /** For an occupied slot, a higher slot on the way to the next free one. Zero for a free slot. */
  private readonly skips: Int32Array;
  /** For the last slot of an occupied block, its first. */
  private readonly blockStarts: Int32Array;
  private readonly occupied: Int32Array;
  /** The Hall intervals found so far: disjoint, and ascending. */
  private readonly hallStarts: Int32Array;
  private readonly hallEnds: Int32Array;

  constructor(domains: Domains, layout: Slots) {
    const { scope, shifts, count } = layout;
    this.layout = layout;
    this.domains = domains;
    this.scope = scope;
    this.shifts = shifts;
    this.lastSlot = count - 1;
    this.lows = new Int32Array(scope.length);
    this.highs = new Int32Array(scope.length);
    this.order = scope.map((_, position) => position);
    this.mirroredOrder = this.order.slice();
    this.skips = new Int32Array(count + 1);
    this.blockStarts = new Int32Array(count);
    this.occupied = new Int32Array(scope.length);
    this.hallStarts = new Int32Array(scope.length);
    this.hallEnds = new Int32Array(scope.length);
  }

  propagate(): boolean {
    const { domains, scope, shifts, lows, highs, lastSlot } = this;
    for (let position = 0; position < scope.length; position++) {
      lows[position] = domains.min(scope[position]) + shifts[position];
      highs[position] = domains.max(scope[position]) + shifts[position];
    }
    if (!this.raiseLows(this.order)) return false;

    for (let position = 0; position < scope.length; position++) {
      const low = lows[position];
      lows[position] = lastSlot - highs[position];
      highs[position] = lastSlot - low;
    }
    if (!this.raiseLows(this.mirroredOrder)) return false;

    for (let position = 0; position < scope.length; position++) {
      const top = lastSlot - shifts[position];
      if (!domains.restrict(scope[position], top - highs[position], top - lows[position])) {
        return false;
      }
    }
    return true;
  }

  explain(impasse: Impasse): void {
    citeHallInterval(impasse, this.layout);
  }

  private raiseLows(order: Int32Array): boolean {
    const { lows, highs, skips, occupied, hallStarts, hallEnds } = this;
    insertionSort(order, highs);
    let halls = 0;
    let placed = 0;
    for (; placed < order.length; placed++) {
      const position = order[placed];
      const slot = this.firstFree(lows[position]);
      if (slot > highs[position]) break;
      occupied[placed] = slot;

      let hall = halls - 1;
      while (hall >= 0 && hallStarts[hall] > lows[position]) hall--;
      spend(halls - hall);
      if (hall >= 0 && hallEnds[hall] >= lows[position]) lows[position] = hallEnds[hall] + 1;

      const end = this.occupy(slot);
      if (end === highs[position]) {
        const start = this.blockStarts[end];
        while (halls > 0 && hallStarts[halls - 1] >= start) halls--;
        hallStarts[halls] = start;
        hallEnds[halls++] = end;
      }
    }
    for (let index = 0; index < placed; index++) skips[occupied[index]] = 0;
    return placed === order.length;
  }

  /** Returns the last slot of the block that `slot` is now in. */
  private occupy(slot: number): number {
    const start = slot > 0 && this.skips[slot - 1] !== 0 ? this.blockStarts[slot - 1] : slot;
    this.skips[slot] = slot + 1;
    const end = this.firstFree(slot) - 1;
    this.blockStarts[end] = start;
    return end;
  }

  private firstFree(from: number): number {
    const { skips } = this;
    let free = from;
    while (skips[free] !== 0) free = skips[free];
    for (let slot = from; slot !== free;) {
      const next = skips[slot];
      skips[slot] = free;
      slot = next;
    }
    return free;
  }
}

function insertionSort(order: Int32Array, keys: Int32Array): void {
  for (let sorted = 1; sorted < order.length; sorted++) {
    const item = order[sorted];
    let index = sorted;
    for (; index > 0 && keys[order[index - 1]] > keys[item]; index--) {
      order[index] = order[index - 1];
    }
    order[index] = item;
    spend(sorted - index);
  }
}

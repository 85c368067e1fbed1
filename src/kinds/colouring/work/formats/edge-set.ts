import { edgeKey } from '../../puzzle.ts';

/** No edge has this key, as it would be a loop. */
const FREE = 0;

/** Pairs of different vertices in one flat hash table. A `Set` would box each key of a large graph. */
export class EdgeSet {
  private slots = new Float64Array(16);
  private size = 0;

  /** Whether the edge is new. */
  add(a: number, b: number): boolean {
    const key = edgeKey(a, b);
    const slot = this.slotOf(key);
    if (this.slots[slot] === key) return false;
    this.slots[slot] = key;
    this.size++;
    if (2 * this.size > this.slots.length) this.grow();
    return true;
  }

  private slotOf(key: number): number {
    const mask = this.slots.length - 1;
    // Fibonacci hashing (Knuth), which takes the top bits of the product.
    let slot = Math.imul(key, 0x9e3779b1) >>> Math.clz32(mask);
    while (this.slots[slot] !== FREE && this.slots[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const keys = this.slots;
    this.slots = new Float64Array(2 * keys.length);
    for (const key of keys) if (key !== FREE) this.slots[this.slotOf(key)] = key;
  }
}

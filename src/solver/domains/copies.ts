import { enforce } from '../../base/limits.ts';
import { spend } from '../../base/watch.ts';

/** 512 MB. */
const MOST_CELLS = 2 ** 27;

/** The other way to take changes back: a copy of all cells at each decision (Schulte, 1999). */
export class Copies {
  private readonly cells: Int32Array;
  private readonly copies: Int32Array[] = [];
  private count = 0;

  constructor(cells: Int32Array) {
    this.cells = cells;
  }

  take(): number {
    const { cells, copies } = this;
    spend(cells.length >> 4);
    if (this.count === copies.length) {
      enforce((this.count + 1) * cells.length, MOST_CELLS, 'copied words');
      copies.push(new Int32Array(cells.length));
    }
    copies[this.count].set(cells);
    return this.count++;
  }

  /** Each copy can be gone back to once. */
  goBackTo(copy: number): void {
    this.cells.set(this.copies[copy]);
    this.count = copy;
  }
}

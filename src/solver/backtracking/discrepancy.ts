import type { Accept } from '../attempt.ts';
import { Backtracking } from './chronological.ts';

/**
 * Harvey and Ginsberg (1995). A discrepancy is taking any value but a level's first consistent one.
 * Each pass allows one more, and accepts only solutions that use them all, so none repeats.
 */
export class LimitedDiscrepancy extends Backtracking {
  private allowed = 0;
  private cutShort = false;
  /** The discrepancies above each level. */
  private readonly spent = new Int32Array(this.order.length + 1);
  private readonly hasAccepted = new Uint8Array(this.order.length);

  override search(accept: Accept): boolean {
    do {
      this.cutShort = false;
      if (!super.search(accept)) return false;
      this.allowed++;
    } while (this.cutShort);
    return true;
  }

  protected override enter(level: number): number {
    this.hasAccepted[level] = 0;
    return super.enter(level);
  }

  protected override accepts(level: number): boolean {
    if (!super.accepts(level)) return false;
    const { spent, tried, options } = this;
    spent[level + 1] = spent[level] + this.hasAccepted[level];
    this.hasAccepted[level] = 1;
    if (spent[level] === this.allowed && tried[level] < options[level].length) {
      this.cutShort = true;
      tried[level] = options[level].length;
    }
    return level < this.lastLevel || spent[level + 1] === this.allowed;
  }
}

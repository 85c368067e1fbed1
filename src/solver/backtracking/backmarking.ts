import { Backtracking } from './chronological.ts';

/** Gaschnig (1977): visits what backtracking visits, but repeats no check whose result must be the same. */
export class Backmarking extends Backtracking {
  /** For each level and value, the level at which its checks last stopped. */
  private readonly marks: Int32Array[] = [];
  /** For each level, the shallowest level that has changed since it was last left. */
  private readonly changedFrom = new Int32Array(this.order.length);

  protected override accepts(level: number): boolean {
    this.marks[level] ??= new Int32Array(this.options[level].length);
    const marks = this.marks[level];
    const option = this.tried[level] - 1;
    if (marks[option] < this.changedFrom[level]) return false;
    const failure = this.firstFailure(level, this.changedFrom[level]);
    marks[option] = failure?.level ?? level;
    return !failure;
  }

  protected override retreat(level: number): number {
    const { changedFrom } = this;
    changedFrom[level] = level - 1;
    for (let deeper = level + 1; deeper <= this.lastLevel; deeper++) {
      changedFrom[deeper] = Math.min(changedFrom[deeper], level - 1);
    }
    return level - 1;
  }
}

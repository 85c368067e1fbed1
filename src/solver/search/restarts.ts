const FAILURES_PER_UNIT = 100;

/** Luby, Sinclair and Zuckerman (1993): runs of 1, 1, 2, 1, 1, 2, 4, … units, by Knuth's doubling rule. */
export class LubySchedule {
  private round = 1;
  private units = 1;
  private dueAt = FAILURES_PER_UNIT;

  /** True once for each run that has used up its failures. */
  isDue(failures: number): boolean {
    if (failures < this.dueAt) return false;
    if ((this.round & -this.round) === this.units) {
      this.round++;
      this.units = 1;
    } else {
      this.units *= 2;
    }
    this.dueAt = failures + this.units * FAILURES_PER_UNIT;
    return true;
  }
}

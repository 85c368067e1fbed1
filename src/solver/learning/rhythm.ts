const FAST = 1 / 32;
const SLOW = 1 / 8192;
const MARGIN = 1.1;
const FEWEST_BETWEEN_RESTARTS = 5;
const FORGETTING_UNIT = 100;
const FIRST_FORGETTING = 1000;

/** When to restart, and when to forget. Both go by the failures so far. */
export class Rhythm {
  private failures = 0;
  private recentGlue = 0;
  private usualGlue = 0;
  private restartedAt = 0;
  private forgettings = 0;
  private forgetAt = FIRST_FORGETTING;

  noteFailure(glue: number): void {
    const weight = 1 / ++this.failures;
    this.recentGlue += (glue - this.recentGlue) * Math.max(FAST, weight);
    this.usualGlue += (glue - this.usualGlue) * Math.max(SLOW, weight);
  }

  /** When lessons have lately been poorer than usual (Biere and Fröhlich, 2015). True once each time. */
  isRestartDue(): boolean {
    if (
      this.failures < this.restartedAt + FEWEST_BETWEEN_RESTARTS ||
      this.recentGlue <= MARGIN * this.usualGlue
    )
      return false;
    this.restartedAt = this.failures;
    return true;
  }

  isForgettingDue(): boolean {
    if (this.failures < this.forgetAt) return false;
    this.forgetAt = this.failures + FIRST_FORGETTING + FORGETTING_UNIT * ++this.forgettings;
    return true;
  }
}

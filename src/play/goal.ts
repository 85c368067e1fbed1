/** What a puzzle that minimises or maximises is played to. */
export interface Goal {
  /** In the puzzle's words: what is sought, and how sure the target is. */
  text: string;
  /** The value to reach or beat, if any solution was found. It is the model's last constraint. */
  target: number | null;
  /** No solution is better than the target. */
  optimal: boolean;
}

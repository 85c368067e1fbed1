/** One way to look for a colouring with k colours. It cannot tell that there is none. */
export interface Method {
  /** From 0 to k - 1. They are a colouring only once `isSolved`. */
  readonly colours: Int32Array;
  readonly isSolved: boolean;
  /** Makes one move, and returns the work that it counted, in about nanoseconds. */
  step(): number;
}

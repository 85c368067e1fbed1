/** What a local search did. A step is a move, or a start from fresh values. */
export class LocalLog {
  /** After each step. */
  readonly conflicts: number[] = [];
  /** -1 for a start. */
  readonly variables: number[] = [];
  readonly values: number[] = [];
  private readonly starts: { step: number; values: number[] }[] = [];

  get count(): number {
    return this.conflicts.length;
  }

  addStart(conflicts: number): void {
    this.starts.push({ step: this.count, values: [] });
    this.addMove(-1, 0, conflicts);
  }

  addInitial(value: number): void {
    this.starts.at(-1)!.values.push(value);
  }

  addMove(variable: number, value: number, conflicts: number): void {
    this.variables.push(variable);
    this.values.push(value);
    this.conflicts.push(conflicts);
  }

  /** Undefined if there were too many variables to record. */
  valuesAfter(step: number): number[] | undefined {
    const start = this.starts.findLast((each) => each.step <= step);
    if (!start?.values.length) return undefined;
    const values = [...start.values];
    for (let move = start.step + 1; move <= step; move++)
      values[this.variables[move]] = this.values[move];
    return values;
  }
}

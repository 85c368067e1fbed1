type Cells = Int8Array | Uint8Array | Int32Array | Float64Array;

/** `cells` if it has room for `length`, or else a longer copy. */
export function roomy<Own extends Cells>(cells: Own, length: number): Own {
  if (length <= cells.length) return cells;
  const Type = cells.constructor as new (length: number) => Own;
  const longer = new Type(Math.max(length, 2 * cells.length));
  longer.set(cells);
  return longer;
}

/** A list of integers that keeps its memory when it is emptied. */
export class Stack {
  cells = new Int32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.cells.length) this.cells = roomy(this.cells, this.length + 1);
    this.cells[this.length++] = item;
  }

  pop(): number {
    return this.cells[--this.length];
  }

  toArray(): number[] {
    return Array.from(this.cells.subarray(0, this.length));
  }
}

import { Copies } from './copies.ts';

/** How much a domain changed. Each event implies the ones before it. */
export const Event = { none: 0, removed: 1, bounds: 2, fixed: 3 } as const;
export type Event = (typeof Event)[keyof typeof Event];

/** What `next` returns past a domain's last value. Greater than every value. */
export const END = 2 ** 30 - 1;

/**
 * The current values of every variable, with a trail to take changes back.
 *
 * A change that would empty a domain returns false and leaves it as it was. Changes are logged
 * for the engine, which drains the logs on its way to a fixpoint.
 */
export abstract class Domains {
  readonly count: number;

  /** Variables that became fixed and have not been dealt with. */
  readonly newlyFixed: Int32Array;
  newlyFixedCount = 0;

  /** Variables whose domains changed, each listed once, with its strongest event in `events`. */
  readonly changed: Int32Array;
  changedCount = 0;
  readonly events: Uint8Array;

  /** Whether anything reads `changed`. Pairwise reasoning alone does not, and saves the work. */
  logsChanges = false;

  /** Everything that backtracking restores. */
  readonly cells: Int32Array;
  /** Pairs of a cell's index and its earlier content. */
  protected trail: Int32Array;
  protected trailLength = 0;
  private copies: Copies | undefined = undefined;

  protected constructor(count: number, cellCount: number, trailEntries: number) {
    this.count = count;
    this.newlyFixed = new Int32Array(count);
    this.changed = new Int32Array(count);
    this.events = new Uint8Array(count);
    this.cells = new Int32Array(cellCount);
    this.trail = new Int32Array(2 * trailEntries);
  }

  abstract size(variable: number): number;
  abstract isFixed(variable: number): boolean;
  abstract min(variable: number): number;
  abstract max(variable: number): number;
  abstract has(variable: number, value: number): boolean;
  /** The smallest value above `value`, or `END`. */
  abstract next(variable: number, value: number): number;

  abstract remove(variable: number, value: number): boolean;
  /** Keeps the values from `min` to `max`. */
  abstract restrict(variable: number, min: number, max: number): boolean;

  fix(variable: number, value: number): boolean {
    return this.restrict(variable, value, value);
  }

  removeBelow(variable: number, min: number): boolean {
    return this.restrict(variable, min, END);
  }

  removeAbove(variable: number, max: number): boolean {
    return this.restrict(variable, -END, max);
  }

  /** At a fixpoint, the first of the unfixed variables from `first` up to `end` that have the fewest values. */
  smallestOpen(first: number, end: number): number {
    let best = first;
    let fewest = this.size(first);
    for (let variable = first + 1; variable < end && fewest > 2; variable++) {
      const size = this.size(variable);
      if (size === 1 || size >= fewest) continue;
      best = variable;
      fewest = size;
    }
    return best;
  }

  values(variable: number): number[] {
    const values: number[] = [];
    for (let value = this.min(variable); value !== END; value = this.next(variable, value)) {
      values.push(value);
    }
    return values;
  }

  /** From now on nothing is trailed, and each mark is a copy. */
  restoreByCopying(): void {
    this.copies = new Copies(this.cells);
  }

  /** A point to `restore` to. Take it at a fixpoint, when the logs are empty. */
  mark(): number {
    return this.copies ? this.copies.take() : this.trailLength;
  }

  restore(mark: number): void {
    if (this.copies) this.copies.goBackTo(mark);
    else this.unwindTrail(mark);
    this.newlyFixedCount = 0;
    while (this.changedCount > 0) this.events[this.changed[--this.changedCount]] = Event.none;
  }

  protected write(cell: number, content: number): void {
    const { cells, trail, trailLength } = this;
    if (this.copies === undefined) {
      trail[trailLength] = cell;
      trail[trailLength + 1] = cells[cell];
      this.trailLength = trailLength + 2;
    }
    cells[cell] = content;
  }

  protected logChange(variable: number, event: Event): void {
    const earlier = this.events[variable];
    if (earlier === Event.none) this.changed[this.changedCount++] = variable;
    if (event > earlier) this.events[variable] = event;
  }

  private unwindTrail(mark: number): void {
    const { cells, trail } = this;
    for (let entry = this.trailLength - 2; entry >= mark; entry -= 2) {
      cells[trail[entry]] = trail[entry + 1];
    }
    this.trailLength = mark;
  }
}

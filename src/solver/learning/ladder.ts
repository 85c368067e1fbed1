import { placeFrom } from '../../base/ascending.ts';
import { NO_LITERAL } from './assignment.ts';

/** One variable's literals of one sort, in order of the value that they speak of. */
export class Ladder {
  readonly values: number[] = [];
  readonly literals: number[] = [];

  rungFrom(value: number): number {
    return placeFrom(this.values, value);
  }

  literalAt(value: number): number {
    const rung = this.rungFrom(value);
    return rung < this.values.length && this.values[rung] === value
      ? this.literals[rung]
      : NO_LITERAL;
  }

  add(value: number, literal: number): void {
    const rung = this.rungFrom(value);
    this.values.splice(rung, 0, value);
    this.literals.splice(rung, 0, literal);
  }
}

import type { Model } from '../model.ts';
import type { NodeState, Observer, Relation } from '../observer.ts';

/** A record is three integers. The first holds its type in the low bits, and a number above them. */
export const RECORD_CELLS = 3;
export const TYPE_BITS = 6;
/** Below these, the type is a node's relation times four, plus its state. */
export const RecordType = { jump: 32, improved: 33, start: 34, initial: 35, move: 36 } as const;

export const RECORDING_CAP = 1_000_000;
/** With more variables than this, neither their names nor their starting values are recorded. */
export const MOST_NAMED = 20_000;
const CHUNK_RECORDS = 16_384;

/** What a reader needs to know of the model behind the records. */
export interface Legend {
  names: string[];
  relabel?: readonly number[];
}

export interface Chunk {
  legend?: Legend;
  records: Int32Array;
}

/** Turns a search into chunks of records, until `cap` steps have been recorded. */
export class Recorder implements Observer {
  private readonly emit: (chunk: Chunk) => void;
  private readonly buffer = new Int32Array(CHUNK_RECORDS * RECORD_CELLS);
  private length = 0;
  private room: number;
  private legend?: Legend;

  constructor(emit: (chunk: Chunk) => void, cap = RECORDING_CAP) {
    this.emit = emit;
    this.room = cap;
  }

  get isFull(): boolean {
    return this.room <= 0;
  }

  begin({ variables, relabel }: Model): void {
    this.legend = {
      names: variables.length > MOST_NAMED ? [] : variables.map(({ name }) => name),
      relabel,
    };
  }

  node(depth: number, variable: number, relation: Relation, value: number, state: NodeState): void {
    if (this.room-- > 0) this.write(4 * relation + state, depth, variable, value);
  }

  jump(depth: number): void {
    if (this.room > 0) this.write(RecordType.jump, depth, 0, 0);
  }

  improved(objective: number): void {
    if (this.room > 0) this.write(RecordType.improved, 0, 0, objective);
  }

  start(values: Int32Array, conflicts: number): void {
    if (this.room-- <= 0) return;
    this.write(RecordType.start, conflicts, 0, 0);
    if (values.length > MOST_NAMED) return;
    values.forEach((value, variable) => this.write(RecordType.initial, 0, variable, value));
    this.room -= values.length;
  }

  move(variable: number, value: number, conflicts: number): void {
    if (this.room-- > 0) this.write(RecordType.move, conflicts, variable, value);
  }

  flush(): void {
    if (this.length > 0)
      this.emit({ legend: this.legend, records: this.buffer.slice(0, this.length) });
    if (this.length > 0) this.legend = undefined;
    this.length = 0;
  }

  private write(type: number, amount: number, variable: number, value: number): void {
    const { buffer, length } = this;
    buffer[length] = (amount << TYPE_BITS) | type;
    buffer[length + 1] = variable;
    buffer[length + 2] = value;
    this.length += RECORD_CELLS;
    if (this.length === buffer.length) this.flush();
  }
}

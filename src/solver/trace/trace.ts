import { Relation, SIGNS, type Fact } from '../observer.ts';
import { LocalLog } from './local-log.ts';
import {
  RECORD_CELLS,
  RECORDING_CAP,
  RecordType,
  TYPE_BITS,
  type Chunk,
  type Legend,
} from './recorder.ts';
import { SearchTree } from './tree.ts';

/** A recorded search, rebuilt from its chunks: a tree, or for local search a log of moves. */
export class Trace {
  readonly tree: SearchTree;
  readonly moves = new LocalLog();
  legend: Legend = { names: [] };

  constructor(cap = RECORDING_CAP) {
    this.tree = new SearchTree(cap);
  }

  get steps(): number {
    return this.tree.count + this.moves.count;
  }

  readonly append = ({ legend, records }: Chunk): void => {
    const { tree, moves } = this;
    this.legend = legend ?? this.legend;
    for (let at = 0; at < records.length; at += RECORD_CELLS) {
      const type = records[at] & ((1 << TYPE_BITS) - 1);
      const amount = records[at] >>> TYPE_BITS;
      const variable = records[at + 1];
      const value = records[at + 2];
      if (type < RecordType.jump) tree.add(amount, variable, type >> 2, value, type & 3);
      else if (type === RecordType.jump) tree.addJump(amount);
      else if (type === RecordType.improved) tree.addImprovement(value);
      else if (type === RecordType.start) moves.addStart(amount);
      else if (type === RecordType.initial) moves.addInitial(this.shown(value));
      else moves.addMove(variable, this.shown(value), amount);
    }
  };

  nameOf(variable: number): string {
    return this.legend.names[variable] ?? `variable ${variable + 1}`;
  }

  /** "r1c2 = 7". */
  describe([variable, relation, value]: Fact): string {
    return relation === Relation.root
      ? 'start'
      : `${this.nameOf(variable)} ${SIGNS[relation]} ${this.shown(value)}`;
  }

  private shown(value: number): number {
    return this.legend.relabel?.[value] ?? value;
  }
}

import { InputError } from '../base/input-error.ts';
import type { TableOptions, TableView } from './table-options.ts';

/** One way to read a file: what a person would have to say, and what they would get. */
export interface Alternative {
  options: TableOptions & { kind?: string };
  readAs: string;
}

/** A refusal that a person can lift, by choosing a reading or by saying how the table is laid out. */
export class Doubt extends InputError {
  readonly alternatives: Alternative[];
  readonly table?: TableView;
  /** Which of a workbook's sheets `table` shows. */
  readonly sheet?: string;

  constructor(message: string, alternatives: Alternative[], table?: TableView, sheet?: string) {
    super(message);
    this.alternatives = alternatives;
    this.table = table;
    this.sheet = sheet;
  }
}

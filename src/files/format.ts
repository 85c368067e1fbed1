import { InputError } from '../base/input-error.ts';
import type { Evidence } from './evidence.ts';
import type { TableOptions, TableView } from './table-options.ts';
import type { Table } from './table-row.ts';
import type { XmlElement } from './xml.ts';

export interface Found<P> {
  puzzle: P;
  /** The title that the file gives it, if any. */
  name?: string;
}

/** A large collection may keep its puzzles packed, and make each one as it is asked for. */
export interface Collection<Item> extends Iterable<Item> {
  readonly length: number;
}

/** What a file holds, according to one format. */
export interface Reading<P> {
  /** The format and what was found, such as "DIMACS graph: 5 vertices, 4 edges". */
  readAs: string;
  /** At least one. */
  puzzles: Collection<Found<P>>;
  evidence: Evidence;
  /** The file could well be something else, so other formats are heard too. */
  tentative?: boolean;
  table?: TableView;
  /** Which of a workbook's sheets `table` shows. */
  sheet?: string;
}

/** What is known of a file besides its content. */
export interface Clues {
  /** In lower case and without its dot, or empty. */
  readonly extension: string;
  /** The person named this kind, or the extension is one of this format's. */
  readonly expected: boolean;
  /** The person named this kind, which says more than an extension does. */
  readonly isKindNamed?: boolean;
  readonly options: TableOptions;
  /** Seconds after which to leave off a check that solving the puzzle will make again. */
  readonly patience?: number;
}

/**
 * A reader for each structure that the format comes in. A reader looks at the whole file, and
 * - returns null, as early as it can, if the file is something else;
 * - returns a reading that accounts for all of it;
 * - throws an `InputError`, with the line and the cause, if the file is in this format but faulty;
 * - throws a `Misfit` if it only may be, so that another format can still read it.
 */
export interface Format<P> {
  /** Its files open with a signature, so it is asked before the formats that go by shape. */
  readonly signed?: boolean;
  readonly extensions?: readonly string[];
  /** The text is laid out as only its files are, so no other format is asked. */
  claims?(text: string): boolean;
  json?(value: unknown, clues: Clues): Reading<P> | null;
  xml?(root: XmlElement, clues: Clues): Reading<P> | null;
  /** Any other text. It has "\n" line endings. */
  lines?(text: string, clues: Clues): Reading<P> | null;
  /** Rows and columns, from a text or a sheet. It is asked last, as almost any text makes a table. */
  table?(table: Table, clues: Clues): Reading<P> | null;
}

/** Why a file is not in some format. It is shown only if no format reads the file. */
export class Misfit extends InputError {}

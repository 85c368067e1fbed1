import { capitalised, count, number, quoted } from '../base/words.ts';
import type { Line } from './lines.ts';

const MOST_LISTED = 200;

/** Everything to say about a reading, besides its puzzles. */
export interface Remarks {
  /** What was read, but perhaps not as its author meant. */
  warnings: string[];
  /** Parts of a collection that were left out, each with its line and the cause. */
  problems: string[];
  /** Content that had no place in the puzzle: a column, a field, a line of text. */
  ignored: string[];
  /** What was taken for a title, headings or comments. */
  notes: string[];
}

/** A reader's account of all that it did not use as data. */
export class Evidence {
  /** What the places in the file are called. */
  readonly unit: 'line' | 'row';
  readonly warnings: string[] = [];
  readonly problems: string[] = [];
  private readonly ignored = new Listing();
  private readonly notes = new Listing();
  private comments = 0;

  constructor(unit: 'line' | 'row' = 'line') {
    this.unit = unit;
  }

  /** A message with its place in front. */
  at(line: number, message: string): string {
    return `${capitalised(this.unit)} ${line}: ${message}`;
  }

  warn(message: string, line?: number): void {
    this.warnings.push(line === undefined ? message : this.at(line, message));
  }

  /** `what` is a noun phrase, such as "the weights of edges". It is listed once. */
  ignore(what: string): void {
    this.ignored.add(what);
  }

  ignoreLine({ number, text }: Line): void {
    this.ignore(`${this.unit} ${number}, ${quoted(text.trim())}`);
  }

  /** `role` is what the line was taken for, such as "a title". */
  note({ number, text }: Line, role: string): void {
    this.notes.add(`${this.unit} ${number} as ${role}, ${quoted(text.trim())}`);
  }

  comment(lines = 1): void {
    this.comments += lines;
  }

  /** Takes over the account of one part of the file. `place` goes before each remark. */
  include(part: Evidence, place = ''): void {
    for (const warning of part.warnings) this.warnings.push(place + warning);
    for (const problem of part.problems) this.problems.push(place + problem);
    this.ignored.include(part.ignored, place);
    this.notes.include(part.notes, place);
    this.comments += part.comments;
  }

  remarks(): Remarks {
    const comments = this.comments > 0 ? [`${count(this.comments, this.unit)} as comments`] : [];
    return {
      warnings: this.warnings,
      problems: this.problems,
      ignored: this.ignored.all(),
      notes: [...this.notes.all(), ...comments],
    };
  }
}

/** The first items, each once, and a count of the others. */
class Listing {
  private readonly items = new Set<string>();
  private unlisted = 0;

  add(item: string): void {
    if (this.items.size < MOST_LISTED) this.items.add(item);
    else if (!this.items.has(item)) this.unlisted++;
  }

  include(other: Listing, place: string): void {
    for (const item of other.items) this.add(place + item);
    this.unlisted += other.unlisted;
  }

  all(): string[] {
    return this.unlisted > 0 ? [...this.items, `${number(this.unlisted)} more`] : [...this.items];
  }
}

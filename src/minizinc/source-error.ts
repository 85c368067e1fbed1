import { InputError } from '../base/input-error.ts';

/** A stretch of the source, as offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A mistake in a model, or something outside the subset, at a place in its text. */
export class SourceError extends InputError {
  readonly span: Span;
  /** The message without its place. */
  readonly reason: string;

  constructor(source: string, { from, to }: Span, reason: string) {
    const lines = source.slice(0, from).split('\n');
    super(`Line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${reason}`);
    this.span = { from, to };
    this.reason = reason;
  }
}

/** Thrown where the source is not at hand. `compile` turns it into a `SourceError`. */
export class Refusal extends Error {
  readonly span: Span;

  constructor(span: Span, reason: string) {
    super(reason);
    this.span = span;
  }
}

export function outsideSubset(span: Span, what: string, advice = ''): Refusal {
  return new Refusal(
    span,
    `${what} is outside the subset of MiniZinc that Fixpoint reads.${advice && ` ${advice}`}`,
  );
}

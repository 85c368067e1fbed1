import { spend } from '../../base/watch.ts';
import { NO_LITERAL, TRUE } from './assignment.ts';
import type { Reasoner } from './reasoner.ts';

/** Counting a variable's values takes time, so only this many open ones are compared. */
const MOST_COMPARED = 100;

/** Branches where no failure points the way yet: on the variable with the fewest values. */
export class FirstFail {
  /** The values to try first, by variable. */
  preferred: readonly number[] = [];
  private readonly reasoner: Reasoner;
  /** By variable: the literal `x = v` that was last seen to be true. */
  private readonly witnesses: Int32Array;
  private firstOpen = 0;

  constructor(reasoner: Reasoner) {
    this.reasoner = reasoner;
    this.witnesses = reasoner.vocabulary.firsts.slice();
  }

  /** Call it after backtracking. */
  rewind(): void {
    this.firstOpen = 0;
  }

  /** `NO_LITERAL` if every variable is fixed. */
  best(): number {
    const { length } = this.witnesses;
    while (this.firstOpen < length && this.sizeOf(this.firstOpen) === 1) this.firstOpen++;
    if (this.firstOpen === length) return NO_LITERAL;
    let best = this.firstOpen;
    let fewest = Infinity;
    for (
      let variable = best, left = MOST_COMPARED;
      variable < length && left > 0 && fewest > 2;
      variable++
    ) {
      const size = this.sizeOf(variable);
      if (size > 1) left--;
      if (size > 1 && size < fewest) [best, fewest] = [variable, size];
    }
    return this.reasoner.vocabulary.equal(best, this.valueFor(best));
  }

  /** Its preferred value if that is left, and else its least, or its best if it is the objective. */
  valueFor(variable: number): number {
    const { model, assignment, past } = this.reasoner;
    const present = past.goTo(assignment.now, TRUE);
    const preferred = this.preferred.at(variable);
    if (preferred !== undefined && present.has(variable, preferred)) return preferred;
    const { sense, variable: objective } = model.objective ?? {};
    if (variable === objective && sense === 'maximise') return present.max(variable);
    let value = present.min(variable);
    while (!present.has(variable, value)) value++;
    return value;
  }

  private sizeOf(variable: number): number {
    const { vocabulary, channel, assignment } = this.reasoner;
    const { truths } = assignment;
    spend(1);
    if (vocabulary.bounds[variable]) return channel.size(variable);
    if (truths[this.witnesses[variable]] > 0) return 1;
    const first = vocabulary.firsts[variable];
    let size = 0;
    for (let literal = first; literal < first + 2 * vocabulary.spans[variable]; literal += 2) {
      if (truths[literal] > 0) this.witnesses[variable] = literal;
      if (truths[literal] >= 0) size++;
    }
    return size;
  }
}

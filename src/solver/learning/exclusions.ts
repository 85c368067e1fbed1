import { spend } from '../../base/watch.ts';
import { incidenceOf } from '../incidence.ts';
import { offsetAt, type AllDifferent, type Model } from '../model.ts';
import { atomOf, Cause, causedBy, NO_LITERAL, not, type Assignment } from './assignment.ts';
import type { Channel } from './channel.ts';
import { Stack } from './stack.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A rival is a variable in an `alldifferent`: its least value plus its offset, and its listed literals. */
const LEAST = 0;
const SPAN = 1;
const FIRST_LITERAL = 2;
const VARIABLE = 3;
const RIVAL_CELLS = 4;

/** A run is a stretch of rivals, as one variable sees it: with its own offset, and its own place to skip. */
const START = 0;
const END = 1;
const OFFSET = 2;
const OWN = 3;
const RUN_CELLS = 4;

/**
 * Pairwise `!=` on literals: `x = v` denies the other values of `x`, and the same value of its
 * rivals. The reason is that one literal. No clause is stored, and no domain is needed.
 *
 * The members of a constraint share one run. A variable's constraints of two make one run of its own.
 */
export class Exclusions {
  private readonly rivals = new Stack();
  private readonly runs = new Stack();
  /** Where each variable's runs begin. */
  private readonly firstRuns: Int32Array;
  private readonly vocabulary: Vocabulary;
  private readonly assignment: Assignment;
  private readonly channel: Channel;

  constructor(
    { variables, constraints }: Model,
    vocabulary: Vocabulary,
    assignment: Assignment,
    channel: Channel,
  ) {
    const { rivals, runs } = this;
    this.vocabulary = vocabulary;
    this.assignment = assignment;
    this.channel = channel;
    this.firstRuns = new Int32Array(variables.length + 1);
    const groups = constraints.filter((constraint) => constraint.type === 'alldifferent');
    const groupStarts = groups.map((group) => this.addShared(group));
    const { starts, owners, positions } = incidenceOf(variables.length, groups);
    const addRun = (...cells: number[]): void => cells.forEach((cell) => runs.push(cell));
    for (const variable of variables.keys()) {
      const firstPartner = rivals.length;
      for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
        const group = groups[owners[entry]];
        const start = groupStarts[owners[entry]];
        const own = positions[entry];
        const offset = offsetAt(group, own);
        if (group.scope.length === 2)
          this.addRival(group.scope[1 - own], offsetAt(group, 1 - own) - offset);
        else
          addRun(
            start,
            start + group.scope.length * RIVAL_CELLS,
            offset,
            start + own * RIVAL_CELLS,
          );
      }
      addRun(firstPartner, rivals.length, 0, -1);
      this.firstRuns[variable + 1] = runs.length;
    }
  }

  /** `equal` is a true literal `x = v`. */
  propagate(equal: number): boolean {
    const { firstRuns, assignment, vocabulary } = this;
    const rivals = this.rivals.cells;
    const runs = this.runs.cells;
    const variable = vocabulary.subjects[atomOf(equal)];
    const value = vocabulary.values[atomOf(equal)];
    const cause = causedBy(Cause.literal, equal);
    for (let run = firstRuns[variable]; run < firstRuns[variable + 1]; run += RUN_CELLS) {
      const end = runs[run + END];
      const own = runs[run + OWN];
      const taken = value + runs[run + OFFSET];
      spend(((end - runs[run + START]) / RIVAL_CELLS) | 0);
      for (let rival = runs[run + START]; rival < end; rival += RIVAL_CELLS) {
        const rank = taken - rivals[rival + LEAST];
        if (rival === own || rank < 0 || rank >= rivals[rival + SPAN]) continue;
        const first = rivals[rival + FIRST_LITERAL];
        const literal =
          first === NO_LITERAL ? this.unlisted(rivals[rival + VARIABLE], rank) : first + 2 * rank;
        if (literal !== NO_LITERAL && !assignment.imply(not(literal), cause)) return false;
      }
    }
    return this.denyOtherValues(variable, equal, cause);
  }

  /** Returns where its rivals start. */
  private addShared(group: AllDifferent): number {
    const start = this.rivals.length;
    if (group.scope.length !== 2)
      group.scope.forEach((variable, position) =>
        this.addRival(variable, offsetAt(group, position)),
      );
    return start;
  }

  private addRival(variable: number, offset: number): void {
    const { rivals, vocabulary } = this;
    spend(RIVAL_CELLS);
    rivals.push(vocabulary.mins[variable] + offset);
    rivals.push(vocabulary.spans[variable]);
    rivals.push(vocabulary.firsts[variable]);
    rivals.push(variable);
  }

  /** The channel does it for a variable that is not listed. */
  private denyOtherValues(variable: number, equal: number, cause: number): boolean {
    const first = this.vocabulary.firsts[variable];
    if (first === NO_LITERAL) return true;
    const end = first + 2 * this.vocabulary.spans[variable];
    for (let other = first; other < end; other += 2)
      if (other !== equal && !this.assignment.imply(not(other), cause)) return false;
    return true;
  }

  private unlisted(variable: number, rank: number): number {
    const value = this.vocabulary.mins[variable] + rank;
    return this.channel.has(variable, value) ? this.vocabulary.equal(variable, value) : NO_LITERAL;
  }
}

import { spend } from '../../base/watch.ts';
import { incidenceOf, type Incidence } from '../incidence.ts';
import { offsetAt, type Model } from '../model.ts';
import { atomOf, Cause, causedBy, NO_LITERAL, not, type Assignment } from './assignment.ts';
import type { Channel } from './channel.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A member of an `alldifferent`: the least that it can add up to with its offset, and how far that can go. */
const LEAST = 0;
const SPAN = 1;
const FIRST_LITERAL = 2;
const VARIABLE = 3;
const MEMBER_CELLS = 4;

/**
 * Pairwise `!=` on literals: `x = v` denies the other values of `x`, and the same value of its
 * neighbours. The reason is that one literal. No clause is stored, and no domain is needed.
 */
export class Exclusions {
  /** Counts the literals looked at. */
  work = 0;
  private readonly incidence: Incidence;
  /** The members of all constraints, and where each constraint's begin. */
  private readonly members: Int32Array;
  private readonly groupStarts: Int32Array;
  private readonly vocabulary: Vocabulary;
  private readonly assignment: Assignment;
  private readonly channel: Channel;

  constructor(
    { variables, constraints }: Model,
    vocabulary: Vocabulary,
    assignment: Assignment,
    channel: Channel,
  ) {
    this.vocabulary = vocabulary;
    this.assignment = assignment;
    this.channel = channel;
    const groups = constraints.filter((constraint) => constraint.type === 'alldifferent');
    this.incidence = incidenceOf(variables.length, groups);
    this.members = new Int32Array(this.incidence.owners.length * MEMBER_CELLS);
    this.groupStarts = new Int32Array(groups.length + 1);
    let member = 0;
    groups.forEach((group, index) => {
      group.scope.forEach((variable, position) => {
        spend(MEMBER_CELLS);
        this.members[member + LEAST] = vocabulary.mins[variable] + offsetAt(group, position);
        this.members[member + SPAN] = vocabulary.spans[variable];
        this.members[member + FIRST_LITERAL] = vocabulary.firsts[variable];
        this.members[member + VARIABLE] = variable;
        member += MEMBER_CELLS;
      });
      this.groupStarts[index + 1] = member;
    });
  }

  /** `equal` is a true literal `x = v`. */
  propagate(equal: number): boolean {
    const { members, groupStarts, assignment, vocabulary } = this;
    const { starts, owners, positions } = this.incidence;
    const variable = vocabulary.subjects[atomOf(equal)];
    const rank = vocabulary.values[atomOf(equal)] - vocabulary.mins[variable];
    const cause = causedBy(Cause.literal, equal);
    let work = 0;
    for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
      const start = groupStarts[owners[entry]];
      const end = groupStarts[owners[entry] + 1];
      const own = start + positions[entry] * MEMBER_CELLS;
      const taken = members[own + LEAST] + rank;
      work += (end - start) / MEMBER_CELLS;
      for (let member = start; member < end; member += MEMBER_CELLS) {
        const lost = taken - members[member + LEAST];
        if (member === own || lost < 0 || lost >= members[member + SPAN]) continue;
        const first = members[member + FIRST_LITERAL];
        const literal =
          first === NO_LITERAL ? this.unlisted(members[member + VARIABLE], lost) : first + 2 * lost;
        if (literal !== NO_LITERAL && !assignment.imply(not(literal), cause)) return false;
      }
    }
    this.work += work;
    return this.denyOtherValues(variable, equal, cause);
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

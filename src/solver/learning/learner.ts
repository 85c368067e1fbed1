import { stepsSpent } from '../../base/watch.ts';
import { decisionCount, range, type Model } from '../model.ts';
import { NodeState, Relation, type Fact, type Observer } from '../observer.ts';
import type { Counts } from '../run.ts';
import type { Strength } from '../settings.ts';
import { Activity } from './activity.ts';
import { Analysis } from './analysis.ts';
import { Cause, NO_LITERAL, not, TRUE } from './assignment.ts';
import { FirstFail } from './first-fail.ts';
import { Reasoner } from './reasoner.ts';
import { Rhythm } from './rhythm.ts';
import { vivify } from './vivify.ts';

export type Tally = Required<Pick<Counts, 'nodes' | 'failures' | 'learned'>>;

/** Of the propagation since the clauses were last tidied. */
const VIVIFYING_SHARE = 0.3;
const ROOT: Fact = [-1, Relation.root, 0];

/**
 * Lazy clause generation (Ohrimenko, Stuckey and Codish, 2009), one node at a time. A node follows
 * from a decision, from the lesson of the failure before it, or from starting again.
 *
 * Assumptions are the first decisions. What is learned never rests on them, so it outlasts them.
 */
export class Learner {
  readonly counts: Tally;
  readonly reasoner: Reasoner;
  readonly firstFail: FirstFail;
  /** No solution is left under the assumptions, and `nogood` holds those that are to blame. */
  isRefuted = false;
  /** The literal that led to the latest node, and the time before it. */
  branch = TRUE;
  branchTime = 0;

  private readonly activity: Activity;
  private readonly analysis: Analysis;
  private readonly rhythm = new Rhythm();
  private readonly observer?: Observer;
  private assumptions: readonly number[] = [];
  /** The steps of this learner's own since it last tidied. */
  private untidySteps = 0;
  private hasLesson = false;
  /** The next decision, or `NO_LITERAL` if the next node starts again. */
  private choice = NO_LITERAL;
  /** For each level, the depth in the tree of its latest node. */
  private readonly depths = [-1];

  constructor(
    model: Model,
    strength: Strength,
    counts: Tally = { nodes: 0, failures: 0, learned: 0 },
    observer?: Observer,
  ) {
    this.counts = counts;
    this.reasoner = new Reasoner(model, strength);
    this.activity = new Activity(this.reasoner.assignment, this.reasoner.vocabulary);
    this.analysis = new Analysis(this.reasoner, this.activity);
    this.firstFail = new FirstFail(this.reasoner);
    this.observer = observer;
  }

  /** After a failure: literals that cannot all hold. */
  get nogood(): number[] {
    return this.analysis.nogood.toArray();
  }

  /** The decisions in force, after the assumptions. */
  get decisions(): number[] {
    const { trail, levelStarts } = this.reasoner.assignment;
    return levelStarts.slice(this.assumptions.length).map((time) => trail[time]);
  }

  readonly solution = (): number[] =>
    range(0, decisionCount(this.reasoner.model) - 1).map((variable) =>
      this.firstFail.valueFor(variable),
    );

  /** Takes back every decision, so that the reasoner can be asked for literals and given clauses. */
  unwind(): Reasoner {
    this.takeLesson();
    this.backtrackTo(0);
    this.choice = NO_LITERAL;
    // A domain must have taken in the literals that are true before it can be asked for new ones.
    this.reasoner.propagate();
    return this.reasoner;
  }

  /** Goes on under other assumptions, keeping as many decisions as the two lists share. */
  assume(literals: readonly number[]): void {
    if (this.hasLesson) this.unwind();
    const { level } = this.reasoner.assignment;
    const inForce = [...this.assumptions, ...this.decisions];
    let shared = 0;
    while (shared < level && inForce[shared] === literals[shared]) shared++;
    this.backtrackTo(shared);
    this.assumptions = literals;
    this.isRefuted = false;
    this.choice = level > 0 ? this.choose() : NO_LITERAL;
  }

  /** Visits the next node. After a solution or a refutation, `assume` or `unwind` comes first. */
  step(): NodeState {
    const { reasoner, depths } = this;
    const isRefused = this.choice !== NO_LITERAL && reasoner.assignment.truths[this.choice] < 0;
    const state = isRefused ? this.refuse() : this.visit();
    this.counts.nodes++;
    if (state === NodeState.failed) this.counts.failures++;
    const { level } = reasoner.assignment;
    const depth = isRefused ? depths[level] + 1 : ++depths[level];
    const { observer, branch } = this;
    observer?.node(depth, ...(branch === TRUE ? ROOT : reasoner.vocabulary.factOf(branch)), state);
    const { jumpLevel } = this.analysis;
    if (this.hasLesson && depths[jumpLevel] < depth - 1) observer?.jump(depths[jumpLevel]);
    return state;
  }

  private refuse(): NodeState {
    this.branch = this.choice;
    this.branchTime = this.reasoner.assignment.now;
    this.analysis.analyseRefusal(this.choice);
    this.isRefuted = true;
    return NodeState.failed;
  }

  private visit(): NodeState {
    this.enter();
    const before = stepsSpent();
    const holds = this.reasoner.propagate();
    this.untidySteps += stepsSpent() - before;
    if (holds) {
      this.choice = this.choose();
      return this.choice === NO_LITERAL ? NodeState.solved : NodeState.branched;
    }
    this.analysis.analyseFailure();
    this.choice = NO_LITERAL;
    this.hasLesson = this.analysis.nogood.length > 0;
    this.isRefuted = !this.hasLesson;
    return NodeState.failed;
  }

  private enter(): void {
    const { reasoner, rhythm } = this;
    const { assignment } = reasoner;
    if (this.hasLesson) return this.takeLesson();
    if (this.choice !== NO_LITERAL && assignment.level >= this.assumptions.length) {
      const forgets = rhythm.isForgettingDue() || reasoner.clauses.isCrowded;
      if (forgets) this.tidy();
      else if (rhythm.isRestartDue()) this.restart();
    }
    this.branch = this.choice === NO_LITERAL ? TRUE : this.choice;
    this.branchTime = assignment.now;
    if (this.choice !== NO_LITERAL) this.decide(this.choice);
  }

  private tidy(): void {
    const reasoner = this.unwind();
    vivify(reasoner, this.analysis, this.activity, VIVIFYING_SHARE * this.untidySteps);
    if (reasoner.propagate()) reasoner.clauses.forget();
    this.untidySteps = 0;
  }

  private restart(): void {
    this.backtrackTo(this.assumptions.length);
    this.choice = NO_LITERAL;
  }

  /** Stores the nogood as a clause, and jumps back to where it first has something to say. */
  private takeLesson(): void {
    if (!this.hasLesson) return;
    const { nogood, jumpLevel, glue } = this.analysis;
    const { assignment, clauses } = this.reasoner;
    const clause = nogood.cells.slice(0, nogood.length);
    for (let index = 0; index < clause.length; index++) clause[index] = not(clause[index]);
    this.backtrackTo(jumpLevel);
    this.branch = clause[0];
    this.branchTime = assignment.now;
    assignment.assign(clause[0], clause.length > 1 ? clauses.add(clause, glue) : Cause.decision);
    this.rhythm.noteFailure(glue);
    this.counts.learned++;
    this.hasLesson = false;
  }

  private choose(): number {
    const { assumptions } = this;
    const { assignment } = this.reasoner;
    while (assignment.level < assumptions.length) {
      const assumption = assumptions[assignment.level];
      if (assignment.truths[assumption] <= 0) return assumption;
      this.decide(assumption);
    }
    const active = this.activity.best();
    return active === NO_LITERAL ? this.firstFail.best() : active;
  }

  private decide(literal: number): void {
    const { level } = this.reasoner.assignment;
    this.depths[level + 1] = this.depths[level];
    this.reasoner.decide(literal);
  }

  private backtrackTo(level: number): void {
    const { assignment } = this.reasoner;
    if (level >= assignment.level) return;
    this.activity.release(assignment.levelStarts[level]);
    this.reasoner.backtrackTo(level);
    this.firstFail.rewind();
  }
}

import { spend } from '../../base/watch.ts';
import type { Accept } from '../attempt.ts';
import { sizeOf, type Model } from '../model.ts';
import { NodeState, Relation } from '../observer.ts';
import { Pacer } from '../pacer.ts';
import { Random } from '../random.ts';
import type { Run } from '../run.ts';
import type { Tuning } from '../settings.ts';
import { Checker, type Check } from './checker.ts';
import type { Options } from './options.ts';
import { inValueOrder, stageOf, variableScore } from './orders.ts';

/** A check against earlier levels, of which `level` is the deepest. */
export interface Test {
  readonly check: Check;
  readonly level: number;
}

/**
 * Chronological backtracking: one variable a level, one value at a time, each tested against the
 * earlier levels, oldest first. The rest of the family changes one or two of its protected steps.
 */
export class Backtracking {
  protected readonly checker: Checker;
  protected readonly run: Run;
  protected readonly tuning: Tuning;
  protected readonly random: Random;
  protected readonly score: ReturnType<typeof variableScore>;
  /** The variable at each level, and the level of each variable. */
  protected readonly order: number[];
  protected readonly levelOf: Int32Array;
  /** The values that each level tries, and how many of them it has tried. */
  protected readonly options: Options[] = [];
  protected readonly tried: Int32Array;
  protected readonly lastLevel: number;

  private readonly pacer: Pacer;
  private readonly tests: Test[][] = [];

  constructor(model: Model, run: Run, tuning: Tuning) {
    this.checker = new Checker(model);
    this.run = run;
    this.tuning = tuning;
    this.random = new Random(run.settings.seed);
    this.pacer = new Pacer(run);
    this.score = variableScore(tuning.variable, model, this.random);
    const scores = model.variables.map((variable, index) => this.score(index, sizeOf(variable)));
    this.order = [...scores.keys()].sort(
      (a, b) => stageOf(model, a) - stageOf(model, b) || scores[a] - scores[b],
    );
    this.levelOf = new Int32Array(scores.length);
    this.order.forEach((variable, level) => (this.levelOf[variable] = level));
    this.tried = new Int32Array(scores.length);
    this.lastLevel = scores.length - 1;
    run.counts.nodes ??= 0;
    run.counts.failures ??= 0;
    run.counts.checks ??= 0;
  }

  /** Returns true if the search space was exhausted. */
  search(accept: Accept): boolean {
    const { checker, run, options, tried, pacer } = this;
    const { observer } = run.monitor;
    this.count(0, -1, 0, this.lastLevel < 0 ? NodeState.solved : NodeState.branched);
    if (this.lastLevel < 0) {
      this.solved(accept);
      return true;
    }

    for (let level = this.enter(0); level >= 0;) {
      if (tried[level] === options[level].length) {
        spend(this.lastLevel);
        const target = this.retreat(level);
        if (target < level - 1) observer?.jump(target + 1);
        level = target;
        continue;
      }
      const variable = this.order[level];
      const value = options[level].at(tried[level]++)!;
      checker.values[variable] = value;
      const state = !this.accepts(level)
        ? NodeState.failed
        : level < this.lastLevel
          ? NodeState.branched
          : NodeState.solved;
      this.count(level + 1, variable, value, state);
      if (state === NodeState.branched) level = this.enter(level + 1);
      else if (state === NodeState.solved && !this.solved(accept)) return false;
      if (pacer.due() && !pacer.proceed()) return false;
    }
    return true;
  }

  /** Prepares a level for a fresh pass over its values, and returns it. */
  protected enter(level: number): number {
    this.options[level] ??= inValueOrder(
      this.tuning.value,
      this.checker.domainOf(this.order[level]),
      this.random,
    );
    this.tried[level] = 0;
    return level;
  }

  /** Whether the level's current value may stand. */
  protected accepts(level: number): boolean {
    return this.firstFailure(level) === undefined;
  }

  /** The level to go back to when this one has no values left. -1 ends the search. */
  protected retreat(level: number): number {
    return level - 1;
  }

  /** Returns whether to go on. */
  protected solved(accept: Accept): boolean {
    return accept(this.checker.values);
  }

  /** Leaves out the tests against levels above `from`. */
  protected firstFailure(level: number, from = 0): Test | undefined {
    const variable = this.order[level];
    for (const test of this.testsAt(level)) {
      if (test.level >= from && !this.checker.passes(variable, test.check)) return test;
    }
    return undefined;
  }

  protected testsAt(level: number): Test[] {
    return (this.tests[level] ??= this.checker
      .buildChecks(this.order[level])
      .map((check) => ({
        check,
        level: check.others.reduce((deepest, other) => Math.max(deepest, this.levelOf[other]), 0),
      }))
      .filter((test) => test.level < level)
      .sort((a, b) => a.level - b.level));
  }

  private count(depth: number, variable: number, value: number, state: NodeState): void {
    const { counts, monitor } = this.run;
    counts.nodes!++;
    if (state === NodeState.failed) counts.failures!++;
    counts.checks! += this.checker.checks;
    this.checker.checks = 0;
    monitor.observer?.node(
      depth,
      variable,
      depth === 0 ? Relation.root : Relation.equal,
      value,
      state,
    );
  }
}

/** Tests nothing until every variable has a value. */
export class GenerateAndTest extends Backtracking {
  protected override accepts(level: number): boolean {
    return level < this.lastLevel || this.order.every((_, each) => super.accepts(each));
  }
}

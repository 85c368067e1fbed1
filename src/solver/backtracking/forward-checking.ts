import { spend } from '../../base/watch.ts';
import { END } from '../domains/domains.ts';
import { WideDomains } from '../domains/wide.ts';
import type { Model } from '../model.ts';
import type { Run } from '../run.ts';
import type { Tuning } from '../settings.ts';
import type { Check, Checker } from './checker.ts';
import { Backtracking } from './chronological.ts';
import { optionsBetween, type Options } from './options.ts';
import { inValueOrder, stageOf } from './orders.ts';

/** Keeps the values of a variable that pass, and returns whether any does. */
export type Filter = (variable: number, passes: (value: number) => boolean) => boolean;

/** Filters what a variable's value leaves for others. If that empties one, returns it and its check. */
export function lookAhead(
  checker: Checker,
  variable: number,
  isOpen: (variable: number) => boolean,
  filter: Filter,
): { emptied: number; check: Check } | undefined {
  for (const check of checker.checksOn(variable)) {
    spend(check.others.length);
    const open = check.others.filter(isOpen);
    if (open.length !== 1) continue;
    const [future] = open;
    const survives = filter(future, (value) => {
      checker.values[future] = value;
      return checker.passes(variable, check);
    });
    if (!survives) return { emptied: future, check };
  }
  return undefined;
}

/**
 * Haralick and Elliott (1980): a new value filters the variables still to come, and fails if it
 * empties one. A wider constraint filters its last open variable. The order follows what is left.
 */
export class ForwardChecking extends Backtracking {
  private readonly domains: WideDomains;
  /** The variables that have no value to begin with, which `domains` cannot say. */
  private readonly isEmpty: boolean[];
  /** For each level, the domains as they were before it had a value. */
  private readonly marks = new Int32Array(this.order.length);

  constructor(model: Model, run: Run, tuning: Tuning) {
    super(model, run, tuning);
    this.domains = new WideDomains(model.variables);
    this.isEmpty = model.variables.map(({ min, max }, variable) => {
      const passes = this.checker.ownTestOf(variable);
      return min > max || (passes !== undefined && !this.keep(variable, passes));
    });
  }

  protected override enter(level: number): number {
    this.bringForward(level, this.bestFrom(level));
    this.options[level] = inValueOrder(
      this.tuning.value,
      this.valuesLeft(this.order[level]),
      this.random,
    );
    this.marks[level] = this.domains.mark();
    return super.enter(level);
  }

  protected override accepts(level: number): boolean {
    const isOpen = (variable: number): boolean => this.levelOf[variable] > level;
    this.domains.restore(this.marks[level]);
    return !lookAhead(this.checker, this.order[level], isOpen, this.filter);
  }

  private readonly filter: Filter = (variable, passes) =>
    !this.isEmpty[variable] && this.keep(variable, passes);

  private keep(variable: number, passes: (value: number) => boolean): boolean {
    const { domains } = this;
    for (let value = domains.min(variable); value !== END; value = domains.next(variable, value)) {
      if (!passes(value) && !domains.remove(variable, value)) return false;
    }
    return true;
  }

  private sizeOf(variable: number): number {
    return this.isEmpty[variable] ? 0 : this.domains.size(variable);
  }

  private valuesLeft(variable: number): Options {
    const { domains } = this;
    if (this.isEmpty[variable]) return [];
    const range = optionsBetween(domains.min(variable), domains.max(variable));
    if (range.length === domains.size(variable)) return range;
    spend(domains.size(variable));
    return domains.values(variable);
  }

  private bestFrom(level: number): number {
    const { model } = this.checker;
    const score = (variable: number): number => this.score(variable, this.sizeOf(variable));
    if (this.tuning.variable === 'input-order') return this.order[level];
    spend(this.lastLevel - level);
    return this.order
      .slice(level)
      .reduce((a, b) =>
        (stageOf(model, b) - stageOf(model, a) || score(b) - score(a) || b - a) < 0 ? b : a,
      );
  }

  private bringForward(level: number, variable: number): void {
    const { order, levelOf } = this;
    const displaced = order[level];
    order[levelOf[variable]] = displaced;
    levelOf[displaced] = levelOf[variable];
    order[level] = variable;
    levelOf[variable] = level;
  }
}

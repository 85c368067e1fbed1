import { Checker, type Check } from './checker.ts';
import { Backtracking } from './chronological.ts';
import { inValueOrder, stageOf } from './orders.ts';

/** A variable, and its values before they were filtered. */
type Narrowing = [variable: number, values: readonly number[]];

/** Filters what a variable's value leaves for others. If that empties one, returns it and its check. */
export function lookAhead(
  checker: Checker,
  variable: number,
  domains: (readonly number[])[],
  isOpen: (variable: number) => boolean,
  replaced: Narrowing[] = [],
): { emptied: number; check: Check } | undefined {
  for (const check of checker.checksOn(variable)) {
    const open = check.others.filter(isOpen);
    if (open.length !== 1) continue;
    const [future] = open;
    const kept = domains[future].filter((value) => {
      checker.values[future] = value;
      return checker.passes(variable, check);
    });
    if (kept.length < domains[future].length) replaced.push([future, domains[future]]);
    domains[future] = kept;
    if (kept.length === 0) return { emptied: future, check };
  }
  return undefined;
}

/**
 * Haralick and Elliott (1980): a new value filters the variables still to come, and fails if it
 * empties one. A wider constraint filters its last open variable. The order follows what is left.
 */
export class ForwardChecking extends Backtracking {
  private readonly domains = this.order.map((_, variable) => this.checker.domainOf(variable));
  /** For each level, the domains that its current value narrowed, as they were before. */
  private readonly replaced = this.order.map((): Narrowing[] => []);

  protected override enter(level: number): number {
    this.bringForward(level, this.bestFrom(level));
    this.options[level] = inValueOrder(
      this.tuning.value,
      this.domains[this.order[level]],
      this.random,
    );
    return super.enter(level);
  }

  protected override accepts(level: number): boolean {
    const isOpen = (variable: number): boolean => this.levelOf[variable] > level;
    this.undo(level);
    return !lookAhead(this.checker, this.order[level], this.domains, isOpen, this.replaced[level]);
  }

  protected override retreat(level: number): number {
    this.undo(level);
    return level - 1;
  }

  private undo(level: number): void {
    for (const [variable, values] of this.replaced[level].splice(0).reverse())
      this.domains[variable] = values;
  }

  private bestFrom(level: number): number {
    const { model } = this.checker;
    const score = (variable: number): number => this.score(variable, this.domains[variable].length);
    if (this.tuning.variable === 'input-order') return this.order[level];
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

import { spend } from '../../base/watch.ts';
import { END, type Domains } from '../domains/domains.ts';
import type { Engine } from '../engine.ts';
import { decisionCount } from '../model.ts';
import { NodeState, Relation, type Observer } from '../observer.ts';
import { Random } from '../random.ts';
import type { Tuning, ValueOrder } from '../settings.ts';
import { chooseValue } from './value-order.ts';
import { LastConflict, variableChooser, type VariableChooser } from './variable-order.ts';

const VARIABLE = 0;
const VALUE = 1;
const MARK = 2;
const FIRST_UNFIXED = 3;
const DEPTH = 4;
const FRAME_CELLS = 5;

/**
 * Two-way depth-first search, one node at a time: `x = v | x != v`, or `x <= v | x > v` when
 * splitting. The stack holds the decisions whose second branch is still to be tried.
 */
export class DepthFirstSearch {
  nodes = 0;
  failures = 0;
  /** Of the latest node. */
  depth = 0;

  private readonly engine: Engine;
  private readonly domains: Domains;
  private readonly decisions: number;
  private readonly chooser: VariableChooser;
  private readonly valueOrder: ValueOrder;
  private readonly random: Random;
  private readonly stack: Int32Array;
  private readonly observer?: Observer;
  private top = 0;
  private atRoot = true;
  private firstUnfixed = 0;
  private state: NodeState = NodeState.branched;
  /** The range that the objective must be in to beat the best solution so far. */
  private objectiveMin = -END;
  private objectiveMax = END;

  constructor(engine: Engine, tuning: Tuning, seed: number, observer?: Observer) {
    this.observer = observer;
    this.engine = engine;
    this.domains = engine.domains;
    this.decisions = decisionCount(engine.model);
    this.random = new Random(seed);
    const chooser = variableChooser(tuning.variable, engine, this.random);
    this.chooser = tuning.lastConflict ? new LastConflict(chooser, engine.domains) : chooser;
    this.valueOrder = tuning.value;
    // A first branch fixes its variable or, when splitting, halves a range below 2^31.
    const framesPerVariable = tuning.value === 'split' ? 31 : 1;
    this.stack = new Int32Array(this.decisions * framesPerVariable * FRAME_CELLS);
  }

  get exhausted(): boolean {
    return this.top === 0 && !this.atRoot;
  }

  /** Visits the next node and leaves its domains in the engine. Not to be called once exhausted. */
  step(): NodeState {
    const { stack, atRoot } = this;
    const frame = this.top - FRAME_CELLS;
    const variable = atRoot ? -1 : stack[frame + VARIABLE];
    const value = atRoot ? 0 : stack[frame + VALUE];
    const relation = atRoot ? Relation.root : this.takeBranch(frame);
    this.atRoot = false;
    this.nodes++;
    spend(this.decisions);

    if (
      this.applyBound() &&
      decide(this.domains, variable, relation, value) &&
      this.propagate(variable)
    ) {
      this.state = this.branch() ? NodeState.branched : NodeState.solved;
    } else {
      this.state = NodeState.failed;
      this.failures++;
    }
    this.observer?.node(this.depth, variable, relation, value, this.state);
    return this.state;
  }

  /**
   * Abandons the open decisions. What was refuted before the first of them stays refuted, so the
   * new root is a child of the node that made that decision.
   */
  restart(): void {
    this.domains.restore(this.stack[MARK]);
    this.firstUnfixed = this.stack[FIRST_UNFIXED];
    this.depth = this.stack[DEPTH] + 1;
    this.top = 0;
    this.atRoot = true;
    this.state = NodeState.branched;
  }

  /** Branch and bound: from now on, accepts only solutions better than `value`. */
  demandBetterThan(value: number): void {
    if (this.engine.model.objective!.sense === 'minimise') this.objectiveMax = value - 1;
    else this.objectiveMin = value + 1;
  }

  readonly solution = (): number[] => {
    const values = new Array<number>(this.decisions);
    for (let variable = 0; variable < values.length; variable++) {
      values[variable] = this.domains.min(variable);
    }
    return values;
  };

  private propagate(decided: number): boolean {
    if (this.engine.propagate()) return true;
    this.chooser.noteFailure?.(decided);
    return false;
  }

  /** The first branch of a decision just made, or else its second, which closes it. */
  private takeBranch(frame: number): Relation {
    const { stack } = this;
    const splits = this.valueOrder === 'split';
    this.depth = stack[frame + DEPTH] + 1;
    if (this.state === NodeState.branched) return splits ? Relation.atMost : Relation.equal;
    this.top = frame;
    this.firstUnfixed = stack[frame + FIRST_UNFIXED];
    this.domains.restore(stack[frame + MARK]);
    return splits ? Relation.above : Relation.different;
  }

  private applyBound(): boolean {
    const { objective } = this.engine.model;
    return (
      !objective || this.domains.restrict(objective.variable, this.objectiveMin, this.objectiveMax)
    );
  }

  /** Pushes a decision, or returns false if every variable is fixed. */
  private branch(): boolean {
    const { stack, domains, decisions, top } = this;
    let first = this.firstUnfixed;
    while (first < decisions && domains.isFixed(first)) first++;
    if (first === decisions) return false;

    const variable = this.chooser.choose(first);
    stack[top + VARIABLE] = variable;
    stack[top + VALUE] = chooseValue(this.valueOrder, domains, variable, this.random);
    stack[top + MARK] = domains.mark();
    stack[top + FIRST_UNFIXED] = this.firstUnfixed = first;
    stack[top + DEPTH] = this.depth;
    this.top = top + FRAME_CELLS;
    return true;
  }
}

/** Applies one branch to the domains. */
export function decide(
  domains: Domains,
  variable: number,
  relation: Relation,
  value: number,
): boolean {
  switch (relation) {
    case Relation.equal:
      return domains.fix(variable, value);
    case Relation.different:
      return domains.remove(variable, value);
    case Relation.atMost:
      return domains.removeAbove(variable, value);
    case Relation.above:
      return domains.removeBelow(variable, value + 1);
    case Relation.root:
      return true;
  }
}

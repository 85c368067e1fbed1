import { END, type Domains } from '../domains/domains.ts';
import type { Engine } from '../engine.ts';
import { decisionCount } from '../model.ts';
import { Random } from '../random.ts';
import type { Tuning, ValueOrder } from '../settings.ts';
import { chooseValue } from './value-order.ts';
import { variableChooser, type VariableChooser } from './variable-order.ts';

export const NodeState = { branched: 0, failed: 1, solved: 2 } as const;
export type NodeState = (typeof NodeState)[keyof typeof NodeState];

const VARIABLE = 0;
const VALUE = 1;
const MARK = 2;
const FIRST_UNFIXED = 3;
const FRAME_CELLS = 4;

/**
 * Two-way depth-first search, one node at a time: `x = v | x != v`, or `x <= v | x > v` when
 * splitting. The stack holds the decisions whose second branch is still to be tried.
 */
export class DepthFirstSearch {
  nodes = 0;
  failures = 0;

  private readonly engine: Engine;
  private readonly domains: Domains;
  private readonly decisions: number;
  private readonly chooser: VariableChooser;
  private readonly valueOrder: ValueOrder;
  private readonly random: Random;
  private readonly stack: Int32Array;
  private top = 0;
  private firstUnfixed = 0;
  private state: NodeState = NodeState.branched;
  /** The range that the objective must be in to beat the best solution so far. */
  private objectiveMin = -END;
  private objectiveMax = END;

  constructor(engine: Engine, tuning: Tuning, seed: number) {
    this.engine = engine;
    this.domains = engine.domains;
    this.decisions = decisionCount(engine.model);
    this.random = new Random(seed);
    this.chooser = variableChooser(tuning.variable, engine, this.random);
    this.valueOrder = tuning.value;
    // A first branch fixes its variable or, when splitting, halves a range below 2^31.
    const framesPerVariable = tuning.value === 'split' ? 31 : 1;
    this.stack = new Int32Array(this.decisions * framesPerVariable * FRAME_CELLS);
  }

  get exhausted(): boolean {
    return this.top === 0 && this.nodes > 0;
  }

  /** Visits the next node and leaves its domains in the engine. Not to be called once exhausted. */
  step(): NodeState {
    const consistent = (this.nodes++ === 0 || this.enterBranch()) && this.propagate();
    if (!consistent) {
      this.failures++;
      return (this.state = NodeState.failed);
    }
    return (this.state = this.branch() ? NodeState.branched : NodeState.solved);
  }

  /** Branch and bound: from now on, accepts only solutions better than the current one. */
  demandBetter(): void {
    const { sense, variable } = this.engine.model.objective!;
    if (sense === 'minimise') this.objectiveMax = this.domains.min(variable) - 1;
    else this.objectiveMin = this.domains.min(variable) + 1;
  }

  readonly solution = (): number[] => {
    const values = new Array<number>(this.decisions);
    for (let variable = 0; variable < values.length; variable++) {
      values[variable] = this.domains.min(variable);
    }
    return values;
  };

  private propagate(): boolean {
    if (this.engine.propagate()) return true;
    this.chooser.noteFailure?.();
    return false;
  }

  private enterBranch(): boolean {
    const { stack, domains } = this;
    const frame = this.top - FRAME_CELLS;
    const variable = stack[frame + VARIABLE];
    const value = stack[frame + VALUE];
    const splits = this.valueOrder === 'split';
    if (this.state === NodeState.branched) {
      return splits ? domains.removeAbove(variable, value) : domains.fix(variable, value);
    }

    this.top = frame;
    this.firstUnfixed = stack[frame + FIRST_UNFIXED];
    domains.restore(stack[frame + MARK]);
    const { objective } = this.engine.model;
    if (objective && !domains.restrict(objective.variable, this.objectiveMin, this.objectiveMax)) {
      return false;
    }
    return splits ? domains.removeBelow(variable, value + 1) : domains.remove(variable, value);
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
    this.top = top + FRAME_CELLS;
    return true;
  }
}

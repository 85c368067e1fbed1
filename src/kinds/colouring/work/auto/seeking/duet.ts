import type { Random } from '../../../../../solver/random.ts';
import type { Adjacency } from '../../graph.ts';
import { crossover, distance } from './crossover.ts';
import type { Method } from './method.ts';
import { TabuCol, type Attempt } from './tabu-col.ts';

/** How long tabu search works on each child, at first. */
const FIRST_MOVES = 1500;
const LEAST_MOVES_PER_VERTEX = 2;
/** Parents that have grown alike did so too fast, so the next pair search this much longer. */
const PATIENCE_GROWTH = 2;
const MOST_MOVES = 10_000_000;
const GENERATIONS_PER_CYCLE = 10;
/** Parents count as alike when they differ on less than this share of the vertices. */
const ALIKE = 0.02;

/**
 * HEAD (Moalic and Gondran, 2018). Two parents are crossed both ways, and the children, improved by
 * tabu search, replace them. To keep them apart, the best of each cycle returns a cycle later.
 */
export class Duet implements Method {
  private readonly k: number;
  private readonly random: Random;
  private readonly tabu: TabuCol;
  private movesPerChild: number;
  /** The children of this generation: those still to be improved, and those that have been. */
  private unraised: ArrayLike<number>[];
  private raised: Attempt[] = [];
  private generation = 0;
  private elite?: Attempt;
  private formerElite?: Attempt;

  constructor(graph: Adjacency, k: number, start: readonly number[], random: Random) {
    this.k = k;
    this.random = random;
    this.tabu = new TabuCol(graph, k, random);
    this.movesPerChild = Math.max(FIRST_MOVES, LEAST_MOVES_PER_VERTEX * graph.length);
    // Both parents grow from `start`: chance soon parts them.
    this.tabu.restart(start);
    this.unraised = [start];
  }

  get colours(): Int32Array {
    return this.tabu.colours;
  }

  get isSolved(): boolean {
    return this.tabu.isSolved;
  }

  step(): number {
    const { tabu } = this;
    if (tabu.time < this.movesPerChild) return tabu.step();
    this.raised.push(tabu.best());
    if (this.unraised.length === 0) this.breed();
    return tabu.restart(this.unraised.pop()!) + 40 * tabu.colours.length + 2 * this.k ** 2;
  }

  private breed(): void {
    const { k, random } = this;
    const [first, second] = this.parents();
    this.raised = [];
    if (distance(first, second, k) > ALIKE * first.length) {
      this.unraised = [crossover(first, second, k, random), crossover(second, first, k, random)];
      return;
    }
    this.unraised = [first, this.blank()];
    this.elite = this.formerElite = undefined;
    this.generation = 0;
    this.movesPerChild = Math.min(MOST_MOVES, Math.ceil(this.movesPerChild * PATIENCE_GROWTH));
  }

  private parents(): Int32Array[] {
    const parents = [...this.raised];
    for (const parent of parents)
      if (!this.elite || parent.clashes < this.elite.clashes) this.elite = parent;
    this.generation++;
    if (this.generation % GENERATIONS_PER_CYCLE === 0) {
      const former = this.formerElite;
      if (former) {
        // It replaces the parent that it is more like.
        const [first, second] = parents.map(({ colours }) =>
          distance(colours, former.colours, this.k),
        );
        parents[first < second ? 0 : 1] = former;
      }
      this.formerElite = this.elite;
      this.elite = undefined;
    }
    return parents.map(({ colours }) => colours);
  }

  /** Tabu search fills this in at random. */
  private blank(): Int32Array {
    return new Int32Array(this.colours.length).fill(this.k);
  }
}

import { atomOf, isDenial, NO_LITERAL, type Assignment } from './assignment.ts';
import { roomy, Stack } from './stack.ts';
import type { Vocabulary } from './vocabulary.ts';

const DECAY = 0.95;
const RESCALE_AT = 1e100;
const ABSENT = 0;

/**
 * Chooses the open atom that recent failures had most to do with (Moskewicz et al., 2001). A bound
 * gets the truth that it last had (Pipatsrisawat and Darwiche, 2007). A value is always tried, as denying
 * one decides too little. It knows only atoms that have been in a failure.
 */
export class Activity {
  private scores = new Float64Array(0);
  private wasDenied = new Uint8Array(0);
  /** A binary heap from index 1, and each atom's place in it. */
  private readonly heap = new Stack();
  private places = new Int32Array(0);
  private increment = 1;
  private readonly assignment: Assignment;
  private readonly vocabulary: Vocabulary;

  constructor(assignment: Assignment, vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
    this.assignment = assignment;
    this.heap.push(ABSENT);
  }

  /** Call it before bumping the atoms of a new failure. */
  age(): void {
    const { atomCount } = this.assignment;
    this.scores = roomy(this.scores, atomCount);
    this.wasDenied = roomy(this.wasDenied, atomCount);
    this.places = roomy(this.places, atomCount);
    this.increment /= DECAY;
    if (this.increment < RESCALE_AT) return;
    this.scores = this.scores.map((score) => score / RESCALE_AT);
    this.increment /= RESCALE_AT;
  }

  bump(atom: number): void {
    this.scores[atom] += this.increment;
    if (this.places[atom] !== ABSENT) this.rise(atom, this.places[atom]);
  }

  scoreOf(literal: number): number {
    return this.scores[atomOf(literal)] ?? 0;
  }

  /** Call it before the literals from `start` on are taken back. */
  release(start: number): void {
    const { trail, now } = this.assignment;
    const { scores, places, wasDenied, heap } = this;
    for (let time = start; time < now; time++) {
      const atom = atomOf(trail[time]);
      if (atom >= scores.length || scores[atom] === 0) continue;
      wasDenied[atom] = Number(isDenial(trail[time]));
      if (places[atom] !== ABSENT) continue;
      heap.push(atom);
      this.rise(atom, heap.length - 1);
    }
  }

  best(): number {
    const { heap } = this;
    const { truths } = this.assignment;
    while (heap.length > 1) {
      const atom = heap.cells[1];
      if (truths[2 * atom] === 0)
        return 2 * atom + (this.vocabulary.isBound[atom] ? this.wasDenied[atom] : 0);
      this.places[atom] = ABSENT;
      const last = heap.pop();
      if (last !== atom) this.sink(last);
    }
    return NO_LITERAL;
  }

  private rise(atom: number, from: number): void {
    const { scores, places } = this;
    const { cells } = this.heap;
    let place = from;
    for (; place > 1 && scores[cells[place >> 1]] < scores[atom]; place >>= 1) {
      cells[place] = cells[place >> 1];
      places[cells[place]] = place;
    }
    cells[place] = atom;
    places[atom] = place;
  }

  private sink(atom: number): void {
    const { scores, places } = this;
    const { cells, length } = this.heap;
    let place = 1;
    for (let child = 2; child < length; child = 2 * place) {
      if (child + 1 < length && scores[cells[child + 1]] > scores[cells[child]]) child++;
      if (scores[cells[child]] <= scores[atom]) break;
      cells[place] = cells[child];
      places[cells[place]] = place;
      place = child;
    }
    cells[place] = atom;
    places[atom] = place;
  }
}

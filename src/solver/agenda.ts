import { spend } from '../base/watch.ts';
import { highestIndex, lowestBit, WORD_BITS } from './bits.ts';
import { Event, type Domains } from './domains/domains.ts';
import { incidenceOf } from './incidence.ts';
import { Cost, type Propagator } from './propagators/propagator.ts';

const NONE = -1;
const IDLE = -2;
/** A variable's entry for one word: the word, then the propagators in it that each event wakes. */
const ENTRY_CELLS = 4;

type Watcher = Pick<Propagator, 'scope' | 'wakesOn'>;
const UNUSED_BIT: Watcher = { scope: [], wakesOn: Event.none };

/**
 * The propagators waiting to run, cheapest first. Each is a bit, so one change wakes up to 32 of
 * them with one operation. Words of one cost take turns, and so do the bits within a word.
 */
export class Agenda {
  /** By bit. The cheap ones come first, and the costly ones start a new word. */
  private readonly propagators: Int32Array;
  private readonly firstCostlyWord: number;
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;

  private readonly waiting: Int32Array;
  /** For each cost, a linked list of words, and the bits of its first word that are still to have their turn. */
  private readonly successors: Int32Array;
  private readonly heads = Int32Array.of(NONE, NONE);
  private readonly tails = Int32Array.of(NONE, NONE);
  private readonly turns = Int32Array.of(-1, -1);
  private takenWord = 0;
  private takenBit = 0;

  /** All of them start out waiting. */
  constructor(variableCount: number, propagators: readonly Propagator[]) {
    const ofCost = (cost: Cost): number[] =>
      [...propagators.keys()].filter((index) => propagators[index].cost === cost);
    const [cheap, costly] = [ofCost(Cost.cheap), ofCost(Cost.costly)];
    this.firstCostlyWord = Math.ceil(cheap.length / WORD_BITS);
    const words = this.firstCostlyWord + Math.ceil(costly.length / WORD_BITS);
    this.waiting = new Int32Array(words);
    this.successors = new Int32Array(words).fill(IDLE);
    this.propagators = new Int32Array(words * WORD_BITS).fill(NONE);
    this.propagators.set(cheap);
    this.propagators.set(costly, this.firstCostlyWord * WORD_BITS);

    const byBit = Array.from(this.propagators, (index) => propagators[index] ?? UNUSED_BIT);
    const { starts, entries } = wakeTable(variableCount, byBit);
    this.starts = starts;
    this.entries = entries;
    this.propagators.forEach((index, bit) => {
      if (index !== NONE) this.add(wordOf(bit), maskOf(bit));
    });
  }

  /** Wakes the watchers of every change that the domains have logged, and empties the log. */
  wakeFor(domains: Domains): void {
    const { changed, events, changedCount } = domains;
    for (let index = 0; index < changedCount; index++) {
      this.wake(changed[index], events[changed[index]]);
      events[changed[index]] = Event.none;
    }
    domains.changedCount = 0;
  }

  private wake(variable: number, event: number): void {
    const { starts, entries } = this;
    for (let entry = starts[variable]; entry < starts[variable + 1]; entry += ENTRY_CELLS) {
      this.add(entries[entry], entries[entry + event]);
    }
  }

  /** The index of the next propagator, or -1. */
  take(): number {
    const { heads, turns, waiting } = this;
    for (;;) {
      const cost = heads[Cost.cheap] === NONE ? Cost.costly : Cost.cheap;
      const word = heads[cost];
      if (word === NONE) return NONE;
      const bit = lowestBit(waiting[word] & turns[cost]);
      if (bit !== 0) {
        waiting[word] &= ~bit;
        turns[cost] = -bit ^ bit;
        this.takenWord = word;
        this.takenBit = bit;
        return this.propagators[word * WORD_BITS + highestIndex(bit)];
      }
      turns[cost] = -1;
      heads[cost] = this.successors[word];
      this.successors[word] = IDLE;
      if (waiting[word] !== 0) this.enqueue(word);
    }
  }

  /** Forgets that the propagator last taken has been woken since. */
  excuseLast(): void {
    this.waiting[this.takenWord] &= ~this.takenBit;
  }

  clear(): void {
    const { heads, successors } = this;
    for (let cost = 0; cost < heads.length; cost++) {
      while (heads[cost] !== NONE) {
        const word = heads[cost];
        heads[cost] = successors[word];
        successors[word] = IDLE;
        this.waiting[word] = 0;
      }
      this.turns[cost] = -1;
    }
  }

  private add(word: number, bits: number): void {
    this.waiting[word] |= bits;
    if (this.successors[word] === IDLE) this.enqueue(word);
  }

  private enqueue(word: number): void {
    const { heads, tails, successors } = this;
    const cost = word < this.firstCostlyWord ? Cost.cheap : Cost.costly;
    successors[word] = NONE;
    if (heads[cost] === NONE) heads[cost] = word;
    else successors[tails[cost]] = word;
    tails[cost] = word;
  }
}

function wordOf(bit: number): number {
  return Math.floor(bit / WORD_BITS);
}

function maskOf(bit: number): number {
  return 1 << (bit % WORD_BITS);
}

/** A variable's entries run from `starts[variable]` to the next start, one for each word that watches it. */
function wakeTable(
  variableCount: number,
  byBit: readonly Watcher[],
): { starts: Int32Array; entries: Int32Array } {
  const incidence = incidenceOf(variableCount, byBit);
  const starts = new Int32Array(variableCount + 1);
  const entries = new Int32Array(incidence.owners.length * ENTRY_CELLS);
  let entry = -ENTRY_CELLS;
  for (let variable = 0; variable < variableCount; variable++) {
    let word = NONE;
    for (let use = incidence.starts[variable]; use < incidence.starts[variable + 1]; use++) {
      const bit = incidence.owners[use];
      spend(1);
      if (wordOf(bit) !== word) {
        word = wordOf(bit);
        entry += ENTRY_CELLS;
        entries[entry] = word;
      }
      for (let event = byBit[bit].wakesOn; event <= Event.fixed; event++)
        entries[entry + event] |= maskOf(bit);
    }
    starts[variable + 1] = entry + ENTRY_CELLS;
  }
  return { starts, entries };
}

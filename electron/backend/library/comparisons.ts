import { InputError } from '../../../src/base/input-error.ts';
import { count } from '../../../src/base/words.ts';
import { contendersOf, type ComparisonEntry } from '../../../src/contract/comparison.ts';
import type { Comparison } from '../../../src/contract/schemas/comparison.ts';
import { verdictOf } from '../../../src/runs/verdict.ts';
import type { Store } from './store.ts';

/** Each belongs to the puzzle that was open when it ran. */
export class Comparisons {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  add(puzzleId: number, comparison: Comparison, createdAt = new Date().toISOString()): number {
    return this.store.insert(
      'INSERT INTO comparisons (puzzle_id, created_at, title, verdict, content) VALUES (?, ?, ?, ?, ?)',
      puzzleId,
      createdAt,
      titleOf(comparison),
      verdictOf(contendersOf(comparison)),
      JSON.stringify(comparison),
    );
  }

  /** Newest first: those of one puzzle, or of all. */
  list(puzzleId?: number): ComparisonEntry[] {
    return this.store.all(
      `SELECT comparisons.id, puzzle_id AS puzzleId, title, verdict, comparisons.created_at AS createdAt
       FROM comparisons JOIN puzzles ON puzzles.id = puzzle_id
       WHERE deleted_at IS NULL ${puzzleId === undefined ? '' : 'AND puzzle_id = ?'} ORDER BY comparisons.id DESC`,
      ...(puzzleId === undefined ? [] : [puzzleId]),
    );
  }

  get(id: number): Comparison {
    const row = this.store.get<{ content: string }>(
      'SELECT content FROM comparisons WHERE id = ?',
      id,
    );
    if (!row) throw new InputError('That comparison is no longer in the library.');
    return JSON.parse(row.content) as Comparison;
  }
}

function titleOf({ subjects }: Comparison): string {
  if (subjects.length === 1) return subjects[0].name;
  return subjects[0].size
    ? `${subjects[0].size} to ${subjects.at(-1)!.name}`
    : count(subjects.length, 'puzzle');
}

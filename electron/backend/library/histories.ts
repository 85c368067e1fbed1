import type { History } from '../../../src/play/history.ts';
import type { Store } from './store.ts';

type Steps = Omit<History<unknown>, 'present'>;

/** Each puzzle's undo and redo in Edit. A trigger drops them when the puzzle is saved without them. */
export class Histories {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  get(puzzleId: number): Steps {
    const sql = 'SELECT content FROM histories WHERE puzzle_id = ?';
    const row = this.store.get<{ content: string }>(sql, puzzleId);
    return row ? (JSON.parse(row.content) as Steps) : { past: [], future: [] };
  }

  save(puzzleId: number, { past, future }: Steps): void {
    const sql = 'INSERT OR REPLACE INTO histories VALUES (?, ?)';
    this.store.run(sql, puzzleId, JSON.stringify({ past, future }));
  }
}

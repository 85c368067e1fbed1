import type { PlayStatus } from '../../../src/contract/records.ts';
import type { Game } from '../../../src/play/game.ts';
import { missing } from './puzzles.ts';
import type { Store } from './store.ts';

/** Each puzzle's game in play: entries, marks, time and undo history. */
export class Games {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  get(puzzleId: number): Game | null {
    const row = this.store.get<{ content: string }>(
      'SELECT content FROM games WHERE puzzle_id = ?',
      puzzleId,
    );
    return row ? (JSON.parse(row.content) as Game) : null;
  }

  save(puzzleId: number, game: Game, status: PlayStatus): void {
    this.store.write(() => {
      const sql = 'UPDATE puzzles SET status = ? WHERE id = ? AND deleted_at IS NULL';
      if (this.store.run(sql, status, puzzleId) === 0) throw missing();
      this.store.run('INSERT OR REPLACE INTO games VALUES (?, ?)', puzzleId, JSON.stringify(game));
    });
  }

  /** A clock never goes back this way, so of two windows the one that ran longer counts. */
  advanceClock(puzzleId: number, elapsedMs: number): void {
    this.store.run(
      `UPDATE games SET content = json_set(content, '$.elapsedMs', :elapsedMs)
       WHERE puzzle_id = :puzzleId AND content ->> 'elapsedMs' < :elapsedMs`,
      { puzzleId, elapsedMs },
    );
  }
}

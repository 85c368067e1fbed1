import type { PlayStatus } from '../../../src/contract/records.ts';
import type { Game } from '../../../src/play/game.ts';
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
      this.store.run('INSERT OR REPLACE INTO games VALUES (?, ?)', puzzleId, JSON.stringify(game));
      this.store.run('UPDATE puzzles SET status = ? WHERE id = ?', status, puzzleId);
    });
  }
}

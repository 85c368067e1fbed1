import { InputError } from '../../../src/base/input-error.ts';
import type { StoredRun } from '../../../src/contract/records.ts';
import { kindOf, type Puzzle } from '../../../src/kinds/index.ts';
import type { Outcome } from '../../../src/solver/run.ts';
import type { Settings } from '../../../src/solver/settings.ts';
import { digest, fingerprintOf } from './fingerprint.ts';
import type { Store } from './store.ts';

interface RunRow extends Omit<StoredRun, 'settings' | 'outcome' | 'current'> {
  settings: string;
  outcome: string;
  current: 0 | 1;
}

export interface NewRun {
  /** As the solver saw it, which may no longer be what the library holds. */
  puzzle: Puzzle;
  settings: Settings;
  outcome: Outcome;
  createdAt?: string;
}

export class Runs {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  add(
    puzzleId: number,
    { puzzle, settings, outcome, createdAt = new Date().toISOString() }: NewRun,
  ): number {
    return this.store.write(() =>
      this.store.insert(
        'INSERT INTO runs (puzzle_id, snapshot_id, created_at, settings, outcome) VALUES (?, ?, ?, ?, ?)',
        puzzleId,
        this.snapshot(puzzle),
        createdAt,
        JSON.stringify(settings),
        JSON.stringify(outcome),
      ),
    );
  }

  /** Newest first. */
  list(puzzleId: number): StoredRun[] {
    const rows = this.store.all<RunRow>(
      `SELECT runs.id, settings, outcome, runs.created_at AS createdAt, snapshots.summary,
              snapshots.fingerprint = puzzles.fingerprint AS current
       FROM runs JOIN snapshots ON snapshots.id = snapshot_id JOIN puzzles ON puzzles.id = puzzle_id
       WHERE puzzle_id = ? ORDER BY runs.id DESC`,
      puzzleId,
    );
    return rows.map((row) => ({
      ...row,
      settings: JSON.parse(row.settings) as Settings,
      outcome: JSON.parse(row.outcome) as Outcome,
      current: row.current === 1,
    }));
  }

  puzzleOf(runId: number): Puzzle {
    const row = this.store.get<{ content: string }>(
      'SELECT content FROM snapshots JOIN runs ON snapshots.id = snapshot_id WHERE runs.id = ?',
      runId,
    );
    if (!row) throw new InputError('That run is no longer in the library.');
    return JSON.parse(row.content) as Puzzle;
  }

  private snapshot(puzzle: Puzzle): number {
    const content = JSON.stringify(puzzle);
    const hash = digest(content);
    return (
      this.store.get<{ id: number }>('SELECT id FROM snapshots WHERE hash = ?', hash)?.id ??
      this.store.insert(
        'INSERT INTO snapshots (hash, fingerprint, summary, content) VALUES (?, ?, ?, ?)',
        hash,
        fingerprintOf(puzzle),
        kindOf(puzzle).summary(puzzle),
        content,
      )
    );
  }
}

import type { Stamp } from '../../../src/contract/records.ts';
import type { Store } from './store.ts';

export type Part = 'puzzle' | 'game';

/** Counts the changes to each puzzle and game. Triggers do the counting, so no writer can skip it. */
export class Revisions {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  of(id: number, part: Part): number {
    return this.row(id, part)?.revision ?? 0;
  }

  /** Whether a save builds on what is stored. A writer may send one before its last is answered. */
  isCurrent(id: number, part: Part, { revision, writer }: Stamp): boolean {
    const row = this.row(id, part);
    return (row?.revision ?? 0) === revision || row?.writer === writer;
  }

  /** Records who made the latest change, and returns its revision. */
  sign(id: number, part: Part, { writer }: Stamp): number {
    this.store.run(
      'UPDATE revisions SET writer = ? WHERE puzzle_id = ? AND part = ?',
      writer,
      id,
      part,
    );
    return this.of(id, part);
  }

  private row(id: number, part: Part): { revision: number; writer: string | null } | undefined {
    const sql = 'SELECT revision, writer FROM revisions WHERE puzzle_id = ? AND part = ?';
    return this.store.get(sql, id, part);
  }
}

import type { StoredPuzzle } from '../../contract/records.ts';
import type { Puzzle } from '../../kinds/index.ts';
import { api } from './backend.ts';
import { advanced, historyOf, redone, undone, type History } from './history.ts';
import { saving } from './saving.svelte.ts';

/** What a mode keeps about the open puzzle while other modes are shown. */
export interface Session {
  /** The page may be about to go: save now whatever is otherwise saved only from time to time. */
  beforeUnload?(): void;
  close(): void;
}

/** The puzzle on screen. Every change can be undone, and saves itself. */
export class OpenPuzzle<P extends Puzzle = Puzzle> {
  readonly id: number;
  name: string;
  private history: History<P>;
  private readonly sessions: Session[] = [];
  private readonly disposers: (() => void)[] = [];

  constructor({ id, name, puzzle }: StoredPuzzle) {
    this.id = id;
    this.name = $state(name);
    this.history = $state.raw(historyOf(puzzle as P));
  }

  get puzzle(): P {
    return this.history.present;
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  edit(next: P): void {
    this.moveTo(advanced(this.history, next));
  }

  /** A change that is no step of its own, such as a first layout, or the next letter of a word. */
  amend(next: P): void {
    this.moveTo({ ...this.history, present: next });
  }

  undo(): void {
    this.moveTo(undone(this.history));
  }

  redo(): void {
    this.moveTo(redone(this.history));
  }

  /** The one session of this type, started on first use. */
  session<S extends Session>(Type: new (open: OpenPuzzle<P>) => S): S {
    const existing = this.sessions.find((session) => session instanceof Type);
    if (existing) return existing as S;
    // In a root of its own, or its derived state would freeze when the mode that asked for it closed.
    this.disposers.push($effect.root(() => void this.sessions.push(new Type(this))));
    return this.sessions.at(-1) as S;
  }

  beforeUnload(): void {
    for (const session of this.sessions) session.beforeUnload?.();
  }

  close(): void {
    for (const session of this.sessions) session.close();
    for (const dispose of this.disposers) dispose();
  }

  private moveTo(history: History<P>): void {
    if (history.present === this.puzzle) return;
    this.history = history;
    const { id, puzzle } = this;
    saving.saver.save(`puzzle ${id}`, () => api.savePuzzle({ id, puzzle }));
  }
}

import type { Request } from '../../contract/api.ts';
import type { News, OpenedPuzzle } from '../../contract/records.ts';
import type { ArchiveEntry } from '../../contract/schemas/archive.ts';
import { mergedEdits } from '../../kinds/edits.ts';
import type { Puzzle } from '../../kinds/index.ts';
import { advanced, amended, redone, shortened, undone, type History } from '../../play/history.ts';
import { api } from './backend.ts';
import { Replica, type Ends } from './replica.ts';
import { saving } from './saving.svelte.ts';

/** Of JSON. The history goes with every save, so it must stay small. */
const STORED_HISTORY_LENGTH = 1_000_000;

/** What a mode keeps about the open puzzle while other modes are shown. */
export interface Session {
  /** The revisions that it has, and what it makes of newer ones. */
  known?(): Request<'catchUp'>['known'];
  follow?(news: News): void;
  /** Its part of a file that holds the work on screen. */
  keepsake?(): Partial<ArchiveEntry>;
  /** The page may be about to go: save now whatever is otherwise saved only from time to time. */
  beforeUnload?(): void;
  close(): void;
}

/** The puzzle on screen. Every change can be undone and saves itself, and other windows' changes show. */
export class OpenPuzzle<P extends Puzzle = Puzzle> {
  readonly id: number;
  name: string;
  /** Another window has deleted it. */
  isDeleted = $state(false);
  readonly onCopied: Ends<unknown>['onCopied'];
  private history: History<P>;
  private readonly replica: Replica<History<Puzzle>>;
  private readonly sessions: Session[] = [];
  private readonly disposers: (() => void)[] = [];

  constructor(
    { id, name, puzzle, revision, steps }: OpenedPuzzle,
    onCopied: Ends<unknown>['onCopied'],
  ) {
    const value = { ...steps, present: puzzle as P };
    this.id = id;
    this.name = $state(name);
    this.history = $state.raw(value);
    this.onCopied = onCopied;
    this.replica = new Replica<History<Puzzle>>(
      saving.saver,
      { revision, value },
      {
        current: () => this.history,
        adopt: (history) => (this.history = history as History<P>),
        merge: mergedEdits,
        write: (history, stamp) =>
          api.syncPuzzle({ id, edits: shortened(history, STORED_HISTORY_LENGTH), stamp }),
        onCopied,
      },
    );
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

  /** A change that is no step of its own, such as the next letter of a word. */
  amend(next: P): void {
    this.moveTo(amended(this.history, next));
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

  known(): Request<'catchUp'>['known'] {
    return Object.assign(
      { puzzle: this.replica.revision },
      ...this.sessions.map((each) => each.known?.()),
    );
  }

  follow(news: News): void {
    this.isDeleted = news.name === undefined;
    this.name = news.name ?? this.name;
    if (news.edits) this.replica.follow(news.edits);
    for (const session of this.sessions) session.follow?.(news);
  }

  /** What the modes have of the work on screen, as an exported library holds it. */
  keepsakes(): Partial<ArchiveEntry> {
    return Object.assign({}, ...this.sessions.map((each) => each.keepsake?.()));
  }

  beforeUnload(): void {
    for (const session of this.sessions) session.beforeUnload?.();
  }

  close(): void {
    for (const session of this.sessions) session.close();
    for (const dispose of this.disposers) dispose();
  }

  private moveTo(history: History<P>): void {
    if (history === this.history) return;
    this.history = history;
    this.replica.save();
  }
}

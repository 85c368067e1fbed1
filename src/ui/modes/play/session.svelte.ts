import { messageOf } from '../../../base/input-error.ts';
import type { Puzzle } from '../../../kinds/index.ts';
import { marksAt, newGame, withMove, type Game, type Move } from '../../../play/game.ts';
import { candidatesOf, UNMARKED, type Marks } from '../../../play/marks.ts';
import { isSolution, type Setup } from '../../../play/setup.ts';
import { api, JobSlot } from '../../state/backend.ts';
import type { OpenPuzzle, Session } from '../../state/open-puzzle.svelte.ts';
import { saving } from '../../state/saving.svelte.ts';

const SAVE_TIME_EVERY_MS = 5000;

/** The open puzzle in play: its moves and its clock. It saves itself. */
export class PlaySession implements Session {
  /** Undefined until the game has loaded. */
  setup = $state.raw<Setup<Puzzle>>();
  error = $state<string>();
  game = $state.raw<Game>(newGame(0));
  elapsedMs = $state(0);
  paused = $state(false);
  notesMode = $state(false);
  /** A stored game whose puzzle has been edited since. It stays stored until the player decides. */
  outdated = $state.raw<Game>();

  readonly puzzle = $derived(this.setup?.puzzle);
  readonly marks = $derived(marksAt(this.game, this.game.cursor));
  readonly values = $derived(
    this.marks.map(({ value }, variable) => this.setup?.givens[variable] ?? value),
  );
  readonly candidates = $derived(
    this.setup ? candidatesOf(this.setup.model, this.values, this.marks) : [],
  );
  readonly finished = $derived(!!this.setup && isSolution(this.setup, this.values));

  private readonly open: OpenPuzzle;
  private readonly slot = new JobSlot();
  private basis?: Puzzle;
  private savedMs = 0;

  constructor(open: OpenPuzzle) {
    this.open = open;
  }

  /** The clock starts with the first move. */
  get isTicking(): boolean {
    return this.game.cursor > 0 && !this.paused && !this.finished;
  }

  /** Catches up with edits. */
  async load(): Promise<void> {
    const { id, puzzle: basis } = this.open;
    if (basis === this.basis) return;
    this.setup = this.error = this.basis = undefined;
    try {
      const [stored, setup] = await Promise.all([
        saving.saver.flush().then((saved) => (saved ? api.loadGame({ id }) : this.game)),
        this.slot.run('setUpGame', { puzzle: basis }),
      ]);
      if (!setup) return;
      const fresh = {
        ...newGame(setup.givens.length),
        basis: setup.basis,
      };
      const fits =
        stored?.variables === fresh.variables && (stored.basis ?? fresh.basis) === fresh.basis;
      this.outdated = stored && !fits && stored.cursor > 0 ? stored : undefined;
      this.game = fits ? stored : fresh;
      this.savedMs = this.elapsedMs = this.game.elapsedMs;
      this.setup = setup;
      this.basis = basis;
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  /** Settles an outdated game: carries its moves over to the edited puzzle, or drops them. */
  resume(keepMoves: boolean): void {
    if (keepMoves) this.game = { ...this.outdated!, basis: this.game.basis };
    this.elapsedMs = this.game.elapsedMs;
    this.outdated = undefined;
    this.save();
  }

  /** Changes one variable's marks. Givens stay as they are. */
  mark(variable: number, change: (marks: Marks) => Marks): void {
    if (this.setup?.givens[variable] !== null || this.paused) return;
    const marks = change(this.marks[variable]);
    if (JSON.stringify(marks) !== JSON.stringify(this.marks[variable]))
      this.play({ changes: [[variable, marks]] });
  }

  /** Takes away the entry or, if there is none, the marks. */
  erase(variable: number): void {
    this.mark(variable, (marks) => (marks.value === null ? UNMARKED : { ...marks, value: null }));
  }

  play(move: Move): void {
    this.game = withMove(this.game, move);
    this.save();
  }

  goTo(cursor: number): void {
    this.game = { ...this.game, cursor };
    this.save();
  }

  /** The moves can still be redone, until a new one is made. */
  restart(): void {
    this.elapsedMs = 0;
    this.paused = false;
    this.goTo(0);
  }

  tick(ms: number): void {
    this.elapsedMs += ms;
    if (this.elapsedMs - this.savedMs >= SAVE_TIME_EVERY_MS) this.save();
  }

  beforeUnload(): void {
    if (this.puzzle && this.elapsedMs !== this.savedMs) this.save();
  }

  close(): void {
    this.beforeUnload();
    this.slot.abandon();
  }

  private save(): void {
    const { id } = this.open;
    const game = { ...this.game, elapsedMs: this.elapsedMs };
    this.savedMs = this.elapsedMs;
    const status = this.finished ? 'finished' : game.cursor > 0 ? 'playing' : 'new';
    saving.saver.save(`game ${id}`, () => api.saveGame({ id, game, status }));
  }
}

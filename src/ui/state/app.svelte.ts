import { quoted } from '../../base/words.ts';
import type { OpenedPuzzle } from '../../contract/records.ts';
import type { Puzzle } from '../../kinds/index.ts';
import { listing } from '../library/listing.svelte.ts';
import { api } from './backend.ts';
import { OpenPuzzle } from './open-puzzle.svelte.ts';
import { preferences } from './preferences.svelte.ts';
import { saving } from './saving.svelte.ts';
import { toasts } from './toasts.svelte.ts';

export type Mode = 'edit' | 'play' | 'solve' | 'compare';

/** Which puzzle is open, in which mode, and what can be done to it as a whole. */
class App {
  open = $state.raw<OpenPuzzle | null>(null);
  mode = $state<Mode>('play');
  started = $state(false);
  /** A lasting problem with the library. */
  notice = $state<string>();
  temporary = $state(false);
  /** Counts requests to open a puzzle, so that a slow reply cannot undo a later one. */
  private openings = 0;
  private catchingUp?: Promise<void>;
  private isBehind = false;
  /** The puzzle that this window has deleted, while it is still on screen. */
  private deleting?: number;

  async start(): Promise<void> {
    const [{ notice, temporary, lastOpened, preferences: stored }] = await Promise.all([
      api.start({}),
      listing.refresh(),
    ]);
    this.notice = notice;
    this.temporary = temporary;
    preferences.follow(stored);
    await this.openPuzzle(lastOpened ?? listing.at(0)?.id);
    this.started = true;
  }

  /** Shows what has changed in the library. Calls that come meanwhile make one more round. */
  catchUp(): void {
    this.isBehind = true;
    this.catchingUp ??= (async () => {
      while (this.isBehind) {
        this.isBehind = false;
        // A lost connection has its banner, and catches up when it returns.
        await this.takeNews().catch(() => {});
      }
      this.catchingUp = undefined;
    })();
  }

  async openPuzzle(id: number | undefined, mode?: Mode): Promise<void> {
    if (id === undefined) return this.show(null);
    const opening = ++this.openings;
    if (id === this.open?.id) return;
    await this.requireSaved();
    const stored = await api.openPuzzle({ id });
    if (opening !== this.openings) return;
    this.mode = mode ?? this.mode;
    this.show(stored);
  }

  async create(name: string, puzzle: Puzzle, mode: Mode): Promise<void> {
    await this.requireSaved();
    const created = await api.createPuzzle({ name, puzzle });
    await listing.filterBy({});
    await this.openPuzzle(created.id, mode);
  }

  async rename(open: OpenPuzzle, name: string): Promise<void> {
    await api.renamePuzzle({ id: open.id, name });
    open.name = name;
    await listing.refresh();
  }

  async duplicate({ id }: OpenPuzzle): Promise<void> {
    await this.requireSaved();
    await this.reveal((await api.duplicatePuzzle({ id })).id);
  }

  async delete({ id, name }: OpenPuzzle): Promise<void> {
    await this.requireSaved();
    const place = Math.max(0, listing.indexOf(id));
    await api.deletePuzzle({ id });
    this.deleting = id;
    await listing.refresh();
    await this.openPuzzle((listing.at(place) ?? listing.at(place - 1))?.id);
    const restore = (): Promise<void> => this.restore(id);
    toasts.show({ text: `Deleted ${quoted(name)}.`, action: { label: 'Undo', run: restore } });
  }

  async restore(id: number): Promise<void> {
    await api.restorePuzzle({ id });
    await this.reveal(id);
  }

  /** Opens a puzzle that has just joined the library, and clears any filter that would hide it. */
  async reveal(id: number): Promise<void> {
    await listing.filterBy({});
    await this.openPuzzle(id);
  }

  private async takeNews(): Promise<void> {
    const { open } = this;
    const [news] = await Promise.all([
      api.catchUp({ id: open?.id, known: open?.known() ?? {} }),
      listing.refresh(),
    ]);
    preferences.follow(news.preferences);
    if (open === this.open && open?.id !== this.deleting) open?.follow(news);
  }

  private show(opened: OpenedPuzzle | null): void {
    this.open?.close();
    this.open = opened && new OpenPuzzle(opened, (copy) => this.announceCopy(copy));
    this.deleting = undefined;
  }

  private announceCopy({ id, name }: { id: number; name: string }): void {
    toasts.show({
      text: `Another window changed this at the same time. Your version is kept as ${quoted(name)}.`,
      action: { label: 'Open it', run: () => this.reveal(id) },
      isLasting: true,
    });
  }

  /** Work that could not be saved exists only on screen, so it must stay there. */
  private async requireSaved(): Promise<void> {
    if (await saving.saver.flush()) return;
    throw new Error('This puzzle stays open, because its latest changes could not be saved.');
  }
}

export const app = new App();

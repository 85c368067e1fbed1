import { quoted } from '../../base/words.ts';
import type { StoredPuzzle } from '../../contract/records.ts';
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
  /** A lasting problem with the library or the connection. */
  notice = $state<string>();
  temporary = $state(false);
  /** Counts requests to open a puzzle, so that a slow reply cannot undo a later one. */
  private openings = 0;

  async start(): Promise<void> {
    const [{ notice, temporary, lastOpened, preferences: stored }] = await Promise.all([
      api.start({}),
      listing.refresh(),
    ]);
    this.notice = notice;
    this.temporary = temporary;
    preferences.current = stored;
    await this.openPuzzle(lastOpened ?? listing.at(0)?.id);
    this.started = true;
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
    await listing.refresh();
    await this.openPuzzle((listing.at(place) ?? listing.at(place - 1))?.id);
    const restore = async (): Promise<void> => {
      await api.restorePuzzle({ id });
      await this.reveal(id);
    };
    toasts.show({ text: `Deleted ${quoted(name)}.`, action: { label: 'Undo', run: restore } });
  }

  /** Opens a puzzle that has just joined the library, and clears any filter that would hide it. */
  async reveal(id: number): Promise<void> {
    await listing.filterBy({});
    await this.openPuzzle(id);
  }

  private show(stored: StoredPuzzle | null): void {
    this.open?.close();
    this.open = stored && new OpenPuzzle(stored);
  }

  /** Work that could not be saved exists only on screen, so it must stay there. */
  private async requireSaved(): Promise<void> {
    if (await saving.saver.flush()) return;
    throw new Error('This puzzle stays open, because its latest changes could not be saved.');
  }
}

export const app = new App();

/** Several windows on one library, each with a backend of its own, as separate processes have. */
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { mergedEdits } from '../../src/kinds/edits.ts';
import { newGame, withMove } from '../../src/play/game.ts';
import { advanced, undone } from '../../src/play/history.ts';
import { UNMARKED } from '../../src/play/marks.ts';
import { Replica } from '../../src/ui/state/replica.ts';
import { Saver } from '../../src/ui/state/saver.ts';
import { fixpoint } from '../support/command.ts';
import { sudoku } from '../support/puzzles.ts';
import { startBackend } from '../support/scratch.ts';

const grid = (start) => sudoku(start.padEnd(16, '.'));

async function twoBackends() {
  const first = startBackend();
  const second = startBackend({ libraryFile: first.libraryFile });
  const { id } = await first.api.createPuzzle({ name: 'Shared', puzzle: grid('') });
  return { first, second, id };
}

/** What Edit does with a puzzle, without the screen. */
async function edit({ api }, id) {
  const { puzzle, steps, revision } = await api.openPuzzle({ id });
  const window = { history: { ...steps, present: puzzle }, copies: [], saver: new Saver(() => {}) };
  const replica = new Replica(
    window.saver,
    { revision, value: window.history },
    {
      current: () => window.history,
      adopt: (history) => (window.history = history),
      merge: mergedEdits,
      write: (edits, stamp) => api.syncPuzzle({ id, edits, stamp }),
      onCopied: (copy) => window.copies.push(copy),
    },
  );
  window.type = (cell, digit) => {
    const { present } = window.history;
    window.history = advanced(window.history, {
      ...present,
      givens: present.givens.with(cell, digit),
    });
    replica.save();
    return window.saver.flush();
  };
  window.catchUp = async () => {
    const { edits } = await api.catchUp({ id, known: { puzzle: replica.revision } });
    if (edits) replica.follow(edits);
  };
  return window;
}

describe('editing', () => {
  test('however typing, saving and following interleave, no entry is lost', async () => {
    const { first, second } = await twoBackends();
    const turn = fc.record({ who: fc.nat(1), then: fc.constantFrom('hurry', 'wait', 'follow') });
    const property = fc.asyncProperty(fc.array(turn, { maxLength: 16 }), async (turns) => {
      const { id } = await first.api.createPuzzle({ name: 'Shared', puzzle: grid('') });
      const windows = [await edit(first, id), await edit(second, id)];
      for (const [cell, { who, then }] of turns.entries()) {
        const saved = windows[who].type(cell, 1 + who);
        if (then === 'wait') await saved;
        if (then === 'follow') await windows[1 - who].catchUp();
      }
      for (const { saver } of windows) expect(await saver.flush()).toBe(true);
      for (const window of windows) await window.catchUp();
      const all = grid(turns.map(({ who }) => 1 + who).join(''));
      expect(windows.map(({ history }) => history.present)).toEqual([all, all]);
      expect((await first.api.openPuzzle({ id })).puzzle).toEqual(all);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test('a stale edit to the same cell never wins, and is kept as a puzzle of its own', async () => {
    const { first, second, id } = await twoBackends();
    const [early, late] = [await edit(first, id), await edit(second, id)];
    await early.type(0, 1);
    await late.type(0, 2);
    expect((await first.api.openPuzzle({ id })).puzzle).toEqual(grid('1'));
    expect(late.history.present).toEqual(grid('1'));
    expect(await first.api.openPuzzle({ id: late.copies[0].id })).toMatchObject({
      name: 'Shared (other version)',
      puzzle: grid('2'),
    });
  });

  test('a released request, with no revision, still saves, and makes other windows stale', async () => {
    const { first, second, id } = await twoBackends();
    const window = await edit(first, id);
    await window.type(0, 1);
    await second.api.savePuzzle({ id, puzzle: grid('12') });
    await window.type(2, 3);
    expect((await second.api.openPuzzle({ id })).puzzle).toEqual(grid('123'));
  });

  test('an edit brings back a puzzle that was deleted elsewhere, and a released one is refused', async () => {
    const { first, second, id } = await twoBackends();
    const window = await edit(first, id);
    await second.api.deletePuzzle({ id });
    expect((await first.api.catchUp({ id, known: {} })).name).toBeUndefined();
    await expect(first.api.savePuzzle({ id, puzzle: grid('4') })).rejects.toThrow(/no longer/);
    await window.type(0, 1);
    expect((await second.api.openPuzzle({ id })).puzzle).toEqual(grid('1'));
  });

  test('the steps can be undone after a restart', async () => {
    const { first, second, id } = await twoBackends();
    const window = await edit(first, id);
    await window.type(0, 1);
    await window.type(1, 2);
    await first.backend.close();
    expect(undone((await edit(second, id)).history).present).toEqual(grid('1'));
  });
});

describe('playing', () => {
  const entered = (game, variable) =>
    withMove(game, { changes: [[variable, { ...UNMARKED, value: 1 }]] });
  const play = ({ api }, id, game, revision, writer) =>
    api.syncGame({ id, game, status: 'playing', stamp: { revision, writer, keepsBoth: false } });

  test('a stale game is answered with the stored one, and a stale clock is dropped', async () => {
    const { first, second, id } = await twoBackends();
    const one = entered(newGame(16), 0);
    const two = entered(one, 5);
    const { revision } = await play(first, id, one, 0, 'idle');
    await play(second, id, two, revision, 'busy');
    await first.api.saveClock({ id, revision, elapsedMs: 9000 });
    expect((await play(first, id, one, revision, 'idle')).theirs.value).toEqual(two);
    expect(await first.api.loadGame({ id })).toEqual(two);
  });

  test('the clock goes forward without making anyone stale', async () => {
    const { first, second, id } = await twoBackends();
    const { revision } = await play(first, id, entered(newGame(16), 0), 0, 'one');
    for (const elapsedMs of [9000, 4000]) await second.api.saveClock({ id, revision, elapsedMs });
    expect(await first.api.openGame({ id })).toMatchObject({
      revision,
      value: { elapsedMs: 9000 },
    });
  });
});

test('two windows change different preferences, and both changes hold', async () => {
  const { first, second } = await twoBackends();
  const { preferences } = await first.api.start({});
  const changes = { autoMarks: !preferences.autoMarks, checkEntries: !preferences.checkEntries };
  await first.api.changePreferences({ autoMarks: changes.autoMarks });
  await second.api.changePreferences({ checkEntries: changes.checkEntries });
  expect((await first.api.start({})).preferences).toEqual({ ...preferences, ...changes });
});

test('a window that follows the library hears of the command line’s changes', async () => {
  const libraryChanged = vi.fn();
  const { api, libraryFile } = startBackend({ events: { libraryChanged } });
  await api.catchUp({ known: {} });
  fixpoint(['import', 'queens:5', '--library', libraryFile]);
  await expect.poll(() => libraryChanged).toHaveBeenCalled();
});

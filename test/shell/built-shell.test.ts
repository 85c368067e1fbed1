// Loads the built main and preload bundles against a stand-in for Electron.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { connect } from '../../src/contract/client.ts';
import { FIXTURES, ROOT } from '../support/corpus.ts';
import { NINE, queens } from '../support/puzzles.ts';
import { app, recorded, session } from './electron-stand-in.ts';

const folder = mkdtempSync(join(tmpdir(), 'fixpoint-shell-'));
const events = {
  command: vi.fn(),
  filesOffered: vi.fn(),
  progress: vi.fn(),
  libraryChanged: vi.fn(),
};
let window;

/** Runs the preload as a sandbox would: as CommonJS, with only `electron` to require. */
function loadPreload(senderFrame) {
  const exposed = {};
  const electron = {
    contextBridge: { exposeInMainWorld: (key, value) => (exposed[key] = value) },
    ipcRenderer: {
      send: (channel, message) => window.webContents.ipc.emit(channel, { senderFrame }, message),
      on: (channel, listener) => window.page.on(channel, listener),
    },
  };
  const require = (name) =>
    name === 'electron' ? electron : expect.unreachable(`required ${name}`);
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), { require });
  return exposed;
}

let ownPage;
const ownApi = () =>
  (ownPage ??= connect(loadPreload({ parent: null, url: window.url }).fixpoint, events).api);

beforeAll(async () => {
  const standIn = new URL('./electron-stand-in.ts', import.meta.url).href;
  registerHooks({
    resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context),
  });
  recorded.userData = folder;
  process.argv = ['fixpoint', `--library=${join(folder, 'library.sqlite')}`];
  await import(pathToFileURL(join(ROOT, 'out/main/main.js')).href);
  window = await vi.waitUntil(() => recorded.windows[0]);
});

afterAll(async () => {
  app.quit();
  await once(app, 'exited');
  rmSync(folder, { recursive: true });
});

test('a solve goes from the preload to a worker and into the library', async () => {
  const api = ownApi();
  const { id, puzzle } = await api.createPuzzle({ name: 'Eight', puzzle: queens(8) });
  const { outcome } = await api.solve({
    job: 'a',
    id,
    puzzle,
    settings: { propagation: 'global', limit: 'all' },
  });
  expect(outcome).toMatchObject({ solutions: 92, nodes: 691 });
  expect(await api.listRuns({ id })).toHaveLength(1);
});

test('the page gets two functions, and nothing of ipcRenderer', () => {
  const exposed = loadPreload(null);
  expect(Object.keys(exposed)).toEqual(['fixpoint']);
  expect(Object.keys(exposed.fixpoint)).toEqual(['send', 'listen']);
});

test('requests from another page, a subframe or a frame that has gone are ignored', async () => {
  const frames = [
    { parent: null, url: 'https://other.example/' },
    { parent: null, url: 'other://app/' },
    { parent: {}, url: window.url },
    null,
  ];
  const message = JSON.stringify({
    t: 'q',
    m: 'createPuzzle',
    a: [{ name: 'Intruder', puzzle: queens(4) }],
  });
  for (const frame of frames) loadPreload(frame).fixpoint.send(message);
  expect((await ownApi().listPuzzles({ search: 'Intruder' })).total).toBe(0);
});

test('the window is sandboxed, and navigation, new windows and permissions are denied', () => {
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(window.openHandler()).toEqual({ action: 'deny' });
  const [preventDefault, answer] = [vi.fn(), vi.fn()];
  window.webContents.emit('will-navigate', { url: 'https://other.example/', preventDefault });
  recorded.permissionRequest(window.webContents, 'media', answer);
  expect(preventDefault).toHaveBeenCalled();
  expect(answer).toHaveBeenCalledWith(false);
  expect(recorded.permissionCheck()).toBe(false);
});

test('the custom protocol serves the built page under a policy, and nothing outside it', async () => {
  const handle = recorded.protocols.get(recorded.schemes[0].scheme);
  const page = await handle({ url: window.url });
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  const [, script] = /src="([^"]+\.js)"/.exec(await page.text());
  expect((await handle({ url: new URL(script, window.url).href })).status).toBe(200);
  for (const url of [
    'fixpoint://app/../main/main.js',
    'fixpoint://app/..%2fmain%2fmain.js',
    'fixpoint://other/index.html',
  ]) {
    expect((await handle({ url })).status).toBe(404);
  }
});

test('a menu item reaches the page as a command, with a user gesture', async () => {
  ownApi();
  recorded.menu
    .flatMap(({ submenu = [] }) => submenu)
    .find(({ id }) => id === 'newPuzzle')
    .click();
  await vi.waitFor(() => expect(events.command).toHaveBeenCalledWith('newPuzzle'));
  expect(window.activated).toBe(true);
});

test('a second launch hands its files to the first, and says which could not be read', async () => {
  const api = ownApi();
  app.emit('second-instance', {}, [], folder, {
    library: join(folder, 'library.sqlite'),
    files: [join(FIXTURES, 'formats/line.txt'), join(folder, 'gone.txt')],
  });
  await vi.waitFor(() =>
    expect(recorded.errors).toEqual([expect.stringContaining('no such file')]),
  );
  expect(await api.takeOfferedFiles({})).toEqual([{ name: 'line.txt', text: `${NINE}\n` }]);
  expect([recorded.windows.length, window.focused]).toEqual([1, true]);
});

test('a second launch for another library is told so, and its files stay out of this one', async () => {
  app.emit('second-instance', {}, [], folder, {
    library: join(folder, 'other.sqlite'),
    files: ['queens:8'],
  });
  expect(recorded.errors.at(-1)).toContain('other.sqlite');
  expect(await ownApi().takeOfferedFiles({})).toEqual([]);
});

test('closing the window remembers its size', () => {
  window.emit('close');
  expect(JSON.parse(readFileSync(join(folder, 'window.json'), 'utf8'))).toMatchObject({
    width: 1100,
    height: 750,
  });
});

test('a save dialog is titled with the name of the file', () => {
  const item = { getFilename: () => 'Exams.csv', setSaveDialogOptions: vi.fn() };
  session.defaultSession.emit('will-download', {}, item);
  expect(item.setSaveDialogOptions).toHaveBeenCalledWith({ title: 'Save Exams.csv' });
});

test('About gives the name and the version', () => {
  expect(recorded.about).toEqual({ applicationName: 'Fixpoint', applicationVersion: '1.2.3' });
});

test.each([
  ['CmdOrCtrl+=', 'zoomIn'],
  ['CmdOrCtrl+numadd', 'zoomIn'],
  ['CmdOrCtrl+numsub', 'zoomOut'],
  ['CmdOrCtrl+num0', 'resetZoom'],
])('%s is a key for %s', (accelerator, role) => {
  const items = recorded.menu.flatMap(({ submenu = [] }) => submenu);
  expect(items).toContainEqual({ role, accelerator, visible: false });
});

test.each([
  ['a text field', { isEditable: true, selectionText: '' }, ['paste', 'selectAll']],
  ['selected text', { isEditable: false, selectionText: 'r4c2' }, ['copy']],
  ['anything else', { isEditable: false, selectionText: '' }, undefined],
])('the context menu of %s offers what can be done there', (_, target, roles) => {
  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true };
  recorded.popup = undefined;
  window.webContents.emit('context-menu', {}, { ...target, editFlags });
  const offered = recorded.popup?.filter(({ role, enabled = true }) => role && enabled);
  expect(offered?.map(({ role }) => role)).toEqual(roles);
});

test('the first window fits a 1080p laptop at 150%, and can be made smaller', () => {
  expect(window.options).toMatchObject({ width: 1280, height: 672 });
  expect(window.options.minHeight).toBeLessThan(672);
});

test.each([
  [
    { x: 40, y: 30, width: 1100, height: 600 },
    { x: 40, y: 30, width: 1100, height: 600 },
  ],
  [
    { x: 2000, y: 300, width: 1100, height: 1200 },
    { x: 180, y: 0, width: 1100, height: 672 },
  ],
])('a window left at %j opens within the display', (left, opened) => {
  writeFileSync(join(folder, 'window.json'), JSON.stringify({ ...left, maximised: false }));
  recorded.windows.at(-1).isDestroyed = () => true;
  app.emit('activate');
  expect(recorded.windows.at(-1).options).toMatchObject(opened);
});

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { exportLibrary } from '../../electron/backend/archiving.ts';
import { Library, withLibrary } from '../../electron/backend/library/library.ts';
import { MIGRATIONS } from '../../electron/backend/library/schema.ts';
import { editsOf } from '../../electron/backend/syncing.ts';
import { connect } from '../../src/contract/client.ts';
import { undone } from '../../src/play/history.ts';
import { span } from '../support/brute-force.ts';
import { BIN, fixpoint, serve } from '../support/command.ts';
import { FIXTURES } from '../support/corpus.ts';
import { queens } from '../support/puzzles.ts';
import { scratchFile, startBackend } from '../support/scratch.ts';

const NOBODY = 65_534;
const total = (file) => withLibrary(file, (library) => library.puzzles.list({ limit: 1 }).total);
const siblings = (file, pattern) =>
  readdirSync(dirname(file))
    .filter((name) => pattern.test(name))
    .map((name) => join(dirname(file), name));
const collection = (count, first = 0) =>
  span(first, first + count - 1)
    .map((index) => String(index).padStart(81, '0'))
    .join('\n');

function fixtureLibrary(version = MIGRATIONS.length) {
  const file = scratchFile('library.sqlite');
  copyFileSync(join(FIXTURES, 'libraries', `v${version}.sqlite`), file);
  return file;
}

describe('a killed process', () => {
  test('loses nothing that it had confirmed', async () => {
    const file = scratchFile('library.sqlite');
    const server = await serve(['serve', '--library', file]);
    const { host, origin, search } = new URL(server.url);
    const socket = new WebSocket(`ws://${host}/rpc${search}`, { origin }).on('error', () => {});
    await once(socket, 'open');
    const { api } = connect(
      {
        send: (text) => socket.send(text),
        listen: (receive) => socket.on('message', (data) => receive(String(data))),
      },
      {},
    );
    const { id } = await api.createPuzzle({ name: 'Growing', puzzle: queens(1) });
    for (const size of span(2, 30)) await api.savePuzzle({ id, puzzle: queens(size) });
    for (const size of span(31, 500)) void api.savePuzzle({ id, puzzle: queens(size) });
    await server.stop('SIGKILL');

    const reopened = startBackend({ libraryFile: file });
    expect((await reopened.api.start({})).notice).toBeUndefined();
    expect((await reopened.api.openPuzzle({ id })).puzzle.size).toBeGreaterThanOrEqual(30);
  });

  test('leaves none of an import that it was in the middle of', async () => {
    const file = fixtureLibrary();
    const before = total(file);
    const child = spawn(process.execPath, [
      BIN,
      'import',
      scratchFile('many.txt', collection(150_000)),
      '--library',
      file,
    ]);
    // The log grows when the transaction spills out of memory, well before it commits.
    await vi.waitUntil(() => statSync(`${file}-wal`, { throwIfNoEntry: false })?.size > 100_000, {
      timeout: 50_000,
      interval: 2,
    });
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(total(file)).toBe(before);
  });
});

test('the app and two commands can write to one file at the same time', async () => {
  const { api, libraryFile } = startBackend();
  const before = total(libraryFile);
  const imports = [0, 3000].map((first) =>
    once(
      spawn(process.execPath, [
        BIN,
        'import',
        scratchFile('some.txt', collection(3000, first)),
        '--library',
        libraryFile,
      ]),
      'exit',
    ),
  );
  let created = 0;
  let done = false;
  void Promise.all(imports).then(() => (done = true));
  while (!done) {
    await api.createPuzzle({ name: 'Meanwhile', puzzle: queens(++created) });
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  expect((await Promise.all(imports)).map(([status]) => status)).toEqual([0, 0]);
  expect((await api.listPuzzles({ limit: 1 })).total).toBe(before + created + 6000);
});

describe('a fault of the file', () => {
  test('a full disk gives a message, and saving works again once there is room', async () => {
    const { api, backend } = startBackend();
    const big = { kind: 'model', source: `% ${'x'.repeat(500_000)}` };
    const { id } = await api.createPuzzle({ name: 'Big', puzzle: { kind: 'model', source: '' } });
    backend.library.store.get('PRAGMA max_page_count = 1');
    await expect(api.savePuzzle({ id, puzzle: big })).rejects.toThrow(/the disk is full/);
    backend.library.store.get('PRAGMA max_page_count = 100000');
    await api.savePuzzle({ id, puzzle: big });
    expect((await api.openPuzzle({ id })).puzzle).toEqual(big);
  });

  test.skipIf(process.platform === 'win32')(
    'an import that hits a real size limit says so, and adds nothing',
    () => {
      const file = fixtureLibrary();
      const before = total(file);
      const args = [
        process.execPath,
        BIN,
        'import',
        scratchFile('many.txt', collection(5000)),
        '--library',
        file,
      ];
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', 'ulimit -f 1000; exec "$@"', 'sh', ...args],
        { encoding: 'utf8' },
      );
      expect([status, stderr, total(file)]).toEqual([2, expect.stringContaining('full'), before]);
    },
  );

  test.skipIf(process.platform === 'win32')(
    'from a read-only folder the app opens a copy, and says that it is one',
    async () => {
      const file = fixtureLibrary();
      const before = total(file);
      chmodSync(file, 0o444);
      chmodSync(dirname(file), 0o555);
      // Permissions do not bind root.
      const isRoot = process.geteuid() === 0;
      if (isRoot) process.seteuid(NOBODY);
      let api;
      try {
        ({ api } = startBackend({ libraryFile: file }));
      } finally {
        if (isRoot) process.seteuid(0);
        chmodSync(dirname(file), 0o755);
      }
      expect(await api.start({})).toMatchObject({
        temporary: true,
        notice: expect.stringContaining('read-only'),
      });
      expect((await api.listPuzzles({})).total).toBe(before);
    },
  );

  test.each([
    ['is not a database', () => Buffer.from('These were my puzzles. '.repeat(100))],
    ['has lost some pages', (bytes) => bytes.fill(0xff, 4096, 20_000)],
    ['is cut short', (bytes) => bytes.subarray(0, 10_000)],
  ])('a file that %s is set aside as it is, and the app opens', async (_, damage) => {
    const file = fixtureLibrary();
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);
    const { api } = startBackend({ libraryFile: file });
    expect(await api.start({})).toMatchObject({
      temporary: false,
      notice: expect.stringContaining('damaged'),
    });
    expect(readFileSync(siblings(file, /damaged-.*Z$/)[0]).equals(damaged)).toBe(true);
    expect((await api.listPuzzles({})).total).toBeGreaterThan(0);
  });

  test('a backup named as the library by mistake is refused, and stays where it is', () => {
    const file = scratchFile('backup.json');
    copyFileSync(join(FIXTURES, 'libraries/v1.json'), file);
    expect(fixpoint(['list', '--library', file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a Fixpoint library'),
    });
    expect(readdirSync(dirname(file))).toEqual(['backup.json']);
    expect(readFileSync(file)).toEqual(readFileSync(join(FIXTURES, 'libraries/v1.json')));
  });

  test('exporting a library that is not there says that the export is empty', () => {
    expect(fixpoint(['export', '--library', scratchFile('typo.sqlite')]).stderr).toMatch(
      /no library at .*typo/,
    );
  });

  test.each([
    ['a newer version', 'user_version = 99', /newer version/],
    ['another program', 'application_id = 7', /another program/],
  ])('a file from %s is refused untouched', async (_, pragma, message) => {
    const file = fixtureLibrary();
    const database = new Database(file);
    database.pragma(pragma);
    database.close();
    const bytes = readFileSync(file);
    expect(fixpoint(['import', 'queens:5', '--library', file])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(await startBackend({ libraryFile: file }).api.start({})).toMatchObject({
      temporary: true,
      notice: expect.stringMatching(message),
    });
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });
});

describe('versions', () => {
  test.each(span(1, MIGRATIONS.length))(
    'a library of version %i opens whole, and its export imports whole',
    (version) => {
      const archive = join(FIXTURES, 'libraries', 'v1.json');
      const expected = JSON.parse(readFileSync(archive, 'utf8')).puzzles;
      expect(JSON.parse(withLibrary(fixtureLibrary(version), exportLibrary)).puzzles).toMatchObject(
        expected,
      );
      const library = ['--library', scratchFile('fresh.sqlite')];
      for (const round of [1, 2]) {
        expect(fixpoint(['import', archive, ...library]).stdout).toContain(
          `added ${round === 1 ? expected.length : 0} puzzles`,
        );
        expect(JSON.parse(fixpoint(['export', ...library]).stdout).puzzles).toMatchObject(expected);
      }
      for (const part of ['game', 'runs', 'comparisons'])
        expect(expected.some((entry) => Object.keys(entry[part] ?? {}).length > 0)).toBe(true);
    },
  );

  test('the undo steps of a library of version 2 can be taken', () => {
    const { value } = withLibrary(fixtureLibrary(2), (library) => {
      const [{ id }] = library.puzzles.list({ kind: 'sudoku' }).entries;
      return editsOf(library, id);
    });
    expect([value, undone(value)].map(({ present }) => present.givens.some(Boolean))).toEqual([
      true,
      false,
    ]);
  });

  test('a migration makes a backup first, and one that fails changes nothing', () => {
    const file = fixtureLibrary();
    const before = withLibrary(file, exportLibrary);
    expect(
      () => new Library(file, { migrations: [...MIGRATIONS, 'DELETE FROM runs; NONSENSE'] }),
    ).toThrow();
    expect(withLibrary(file, exportLibrary)).toBe(before);
    new Library(file, { migrations: [...MIGRATIONS, 'DELETE FROM runs'] }).close();
    expect(withLibrary(siblings(file, /backup-.*Z$/).at(-1), exportLibrary)).toBe(before);
  });

  test.each([
    [(text) => text.slice(0, 500), /cut short/],
    [(text) => text.replace(/"version": ?1/, '"version":99'), /newer version/],
    [(text) => text.replace(/"size": ?4/, '"size":"four"'), /not valid at puzzles/],
  ])('a spoilt export is refused, and nothing of it comes in', (spoil, message) => {
    const file = scratchFile('library.sqlite');
    const input = spoil(readFileSync(join(FIXTURES, 'libraries/v1.json'), 'utf8'));
    expect(fixpoint(['import', '-', '--library', file], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(total(file)).toBe(0);
  });
});

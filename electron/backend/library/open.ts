import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../../../src/base/input-error.ts';
import { isDamage } from './faults.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';

export const IN_MEMORY = ':memory:';
const DATABASE_EXTENSION = /^$|^\.(sqlite|db)3?$/i;
const LOCK_WAIT_MS = 10_000;

export interface OpenOptions {
  migrations?: readonly string[];
  /** Read every page first. This finds damage before any work goes into the file. */
  verify?: boolean;
}

export interface Opened {
  database: Database.Database;
  /** Where a damaged file was moved to. */
  setAside?: string;
}

/** Opens the library at the current version, creating, migrating or replacing it as needed. */
export function openDatabase(
  file: string,
  { migrations = MIGRATIONS, verify = false }: OpenOptions = {},
): Opened {
  let setAside: string | undefined;
  if (file !== IN_MEMORY) {
    mkdirSync(dirname(file), { recursive: true });
    if (existsSync(file) && !isSound(file, migrations.length, verify)) setAside = moveAside(file);
  }
  const database = new Database(file, { timeout: LOCK_WAIT_MS });
  try {
    enterWalMode(database);
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    migrate(database, migrations);
  } catch (error) {
    database.close();
    throw error;
  }
  return { database, setAside };
}

/** Looks through a read-only connection, so that a file that is refused stays untouched. */
function isSound(file: string, latest: number, verify: boolean): boolean {
  const database = new Database(file, { readonly: true, timeout: LOCK_WAIT_MS });
  try {
    database.transaction(() => refuseForeign(database, latest))();
    return !verify || database.pragma('quick_check(1)', { simple: true }) === 'ok';
  } catch (error) {
    if (!isDamage(error)) throw error;
    // A wrecked header looks just like some other file named by mistake, so the name decides.
    if (
      (error as { code?: string }).code === 'SQLITE_NOTADB' &&
      !DATABASE_EXTENSION.test(extname(file))
    )
      throw new InputError(`${file} is not a Fixpoint library, and has been left as it is.`);
    return false;
  } finally {
    database.close();
  }
}

function refuseForeign(database: Database.Database, latest: number): void {
  const isEmpty = database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (versionOf(database) > latest) {
    throw new InputError(
      `${database.name} was written by a newer version of Fixpoint, and has been left as it is. Update Fixpoint to open it.`,
    );
  }
  if (!isEmpty && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError(`${database.name} is another program's database, not a Fixpoint library.`);
  }
}

function moveAside(file: string): string {
  const target = `${file}.damaged-${timestamp()}`;
  for (const suffix of ['', '-wal', '-shm']) {
    if (existsSync(file + suffix)) renameSync(file + suffix, target + suffix);
  }
  return target;
}

/** SQLite does not wait for the lock that this takes, so two first launches have to take turns. */
function enterWalMode(database: Database.Database): void {
  for (const deadline = Date.now() + LOCK_WAIT_MS; ;) {
    try {
      return void database.pragma('journal_mode = WAL');
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function migrate(database: Database.Database, migrations: readonly string[]): void {
  const found = versionOf(database);
  if (found === migrations.length) return;
  if (found > 0)
    database.prepare('VACUUM INTO ?').run(`${database.name}.v${found}-backup-${timestamp()}`);
  database
    .transaction(() => {
      // Read again under the lock: another process may have migrated meanwhile.
      for (const migration of migrations.slice(versionOf(database))) database.exec(migration);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

function versionOf(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

function timestamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-');
}

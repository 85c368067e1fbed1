import { InputError } from '../../../src/base/input-error.ts';

const DAMAGE = /^SQLITE_(CORRUPT|NOTADB)/;

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'the disk is full'],
  [/^(SQLITE_(READONLY|PERM)|EROFS|EACCES|EPERM)/, 'the file or its folder is read-only'],
  [
    /^(SQLITE_CANTOPEN|ENOTDIR|EEXIST|ENOENT)/,
    'the file cannot be opened, or its folder is read-only',
  ],
  [/^SQLITE_(BUSY|LOCKED)/, 'another program is holding it locked'],
  [/^SQLITE_IOERR/, 'the disk refused to read or write it, and may be full'],
  [DAMAGE, 'the file is damaged. Start the app to have it set aside'],
];

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code);
}

export function isDamage(error: unknown): boolean {
  return DAMAGE.test(codeOf(error));
}

/** Puts a storage error into words that say what to fix. Any other error is returned as it is. */
export function explained(error: unknown, file: string): unknown {
  const cause = CAUSES.find(([code]) => code.test(codeOf(error)))?.[1];
  return cause ? new InputError(`The library ${file} cannot be used: ${cause}.`) : error;
}

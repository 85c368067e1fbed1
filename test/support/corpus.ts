import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const FIXTURES = join(ROOT, 'test/fixtures');

/** Public puzzles and graphs that are not ours to ship. Tests that need them skip without them. */
export const CORPUS = resolve(ROOT, process.env.FIXPOINT_CORPUS ?? '../shared/data');
export const hasCorpus = existsSync(join(CORPUS, 'sudoku'));

export const corpusText = (file) => readFileSync(join(CORPUS, file), 'utf8');
export const corpusLines = (file) => corpusText(file).trim().split(/\r?\n/);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../src/files/decode.ts';
import { readPuzzles } from '../../src/tasks/read.ts';
import { FIXTURES } from './corpus.ts';

export const sample = (name) => decode(readFileSync(join(FIXTURES, 'formats', name)));

/** A text's reading as plain data. `name` is the file's, and the rest says how to read it. */
export function read(text, { name, ...options } = {}) {
  const { puzzles, evidence, ...rest } = readPuzzles(text, options, name);
  return { ...rest, puzzles: [...puzzles], ...evidence.remarks() };
}

/** Each sudoku of a text, as one line. */
export const givensIn = (text, options) =>
  read(text, options).puzzles.map(({ puzzle }) =>
    puzzle.givens.map((digit) => (digit ? digit.toString(17).toUpperCase() : '.')).join(''),
  );

/** The edges of a text's graph by name, as "a–b", and then its lone vertices. */
export function graphIn(text, options) {
  const { vertices, edges } = read(text, options).puzzles[0].puzzle;
  const joined = new Set(edges.flat());
  return [
    ...edges.map((edge) => edge.map((end) => vertices[end].name).join('–')),
    ...vertices.filter((_, index) => !joined.has(index)).map(({ name }) => name),
  ];
}

export const edgesIn = (text, options) => graphIn(text, options).join(' ');

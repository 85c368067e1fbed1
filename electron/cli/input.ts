import { InputError } from '../../src/base/input-error.ts';
import type { TextFile } from '../../src/contract/records.ts';
import type { KindName } from '../../src/kinds/index.ts';
import { readNamedInput, readTextStream } from '../backend/files.ts';
import { readIncoming, type Incoming, type NamedPuzzle } from '../backend/importing.ts';
import { complain } from './terminal.ts';

export interface InputOptions {
  kind?: KindName;
  colours?: number;
  colors?: number;
}

export const INPUT_HELP = 'a file, - for standard input, or queens:N';

async function loadInput(input: string): Promise<TextFile> {
  if (input === '-') return { name: 'standard input', text: await readTextStream(process.stdin) };
  return readNamedInput(input);
}

/** Reads an input, and prints its warnings and the lines that it had to leave out. */
export async function readInput(input: string, kind?: KindName): Promise<Incoming> {
  const file = await loadInput(input);
  const label = input === '-' ? file.name : input;
  try {
    const incoming = readIncoming(file, kind);
    for (const warning of incoming.warnings) complain(`${label}: warning: ${warning}`);
    for (const problem of incoming.problems) complain(`${label}: left out: ${problem}`);
    return incoming;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${label}: ${error.message}`) : error;
  }
}

/** The puzzles of an input, with `--colours` applied. */
export async function puzzlesFrom(input: string, options: InputOptions): Promise<NamedPuzzle[]> {
  const { puzzles } = await readInput(input, options.kind);
  const colours = options.colours ?? options.colors;
  if (colours === undefined) return puzzles;
  return puzzles.map(({ name, puzzle }) => {
    if ('colours' in puzzle) return { name, puzzle: { ...puzzle, colours } };
    throw new InputError(`--colours applies to graphs, and this is ${puzzle.kind}.`);
  });
}

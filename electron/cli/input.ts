import { Option } from 'commander';
import { InputError } from '../../src/base/input-error.ts';
import type { InputFile } from '../../src/contract/records.ts';
import { Doubt, type Alternative } from '../../src/files/doubt.ts';
import type { Collection } from '../../src/files/format.ts';
import { TABLE_READINGS } from '../../src/files/table-options.ts';
import { KIND_NAMES } from '../../src/kinds/index.ts';
import { hasItem } from '../../src/kinds/typed/work/formats.ts';
import { withFile } from '../../src/minizinc/files.ts';
import type { ReadOptions } from '../../src/tasks/read.ts';
import { readNamedInput, readStream } from '../backend/files.ts';
import {
  mapped,
  openFile,
  readIncoming,
  type Incoming,
  type NamedPuzzle,
} from '../backend/incoming.ts';
import { columnList, rolesOf, type ChosenColumns } from './columns.ts';
import { integerIn } from './options.ts';
import { complain } from './terminal.ts';

export interface InputOptions extends Omit<ReadOptions, 'roles' | 'patience'> {
  columns?: ChosenColumns;
  data?: string[];
  colours?: number;
  colors?: number;
  timeout?: number;
  json?: boolean;
}

export const INPUT_HELP = 'a file, - for standard input, or queens:N';

const MOST_IGNORED_NAMED = 5;
/** Under a time limit, a model is not unrolled for longer than this just to check it. */
const PATIENCE_SECONDS = 0.05;

export function readingOptions(): Option[] {
  const options = [
    new Option('--kind <kind>', 'what the input is, where its content leaves a doubt').choices(
      KIND_NAMES,
    ),
    new Option('--as <reading>', 'what a row of a table of names means').choices(TABLE_READINGS),
    new Option('--headings <line>', 'the line of a table’s headings, or 0 for none').argParser(
      integerIn(0),
    ),
    new Option(
      '--columns <a,b>',
      'the columns to use, from 1: whose row it is, then the others',
    ).argParser(columnList),
    new Option('--sheet <name>', 'the one sheet of a workbook to read'),
    new Option('--join-sheets', 'read a workbook’s sheets as one table').conflicts('sheet'),
    new Option('--data <file>', 'a model’s .dzn file; repeat it for several').argParser(
      (file, earlier: string[] = []) => [...earlier, file],
    ),
  ];
  return options.map((option) => option.helpGroup('Reading:'));
}

function readOptionsOf({
  kind,
  as,
  headings,
  columns,
  sheet,
  joinSheets,
  timeout,
}: InputOptions): ReadOptions {
  const roles = columns && rolesOf(columns, as);
  return { kind, as, headings, roles, sheet, joinSheets, patience: timeout && PATIENCE_SECONDS };
}

/** Reads an input, and says how, with its warnings and whatever it had to leave out. */
export async function readInput(input: string, options: InputOptions): Promise<Incoming> {
  const file = await (input === '-'
    ? readStream('standard input', process.stdin)
    : readNamedInput(input));
  const label = input === '-' ? file.name : input;
  const whole = options.data ? await withData(file, options.data, options.kind) : file;
  try {
    const incoming = readIncoming(await openFile(whole), readOptionsOf(options));
    const { warnings, problems, ignored } = incoming.remarks;
    if (!options.json && file.name !== file.text) complain(`${label}: read as ${incoming.readAs}`);
    if (ignored.length > 0) complain(`${label}: ignored ${abridged(ignored)}`);
    for (const warning of warnings) complain(`${label}: warning: ${warning}`);
    for (const problem of problems) complain(`${label}: left out: ${problem}`);
    return incoming;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = error instanceof Doubt ? adviceOn(error) : '';
    throw new InputError(`${label}: ${error.message}${advice}`);
  }
}

async function withData(file: InputFile, paths: string[], kind = 'model'): Promise<InputFile> {
  if (kind !== 'model' || !hasItem(file.text))
    throw new InputError(`--data applies to a MiniZinc model, and ${file.name} is not one.`);
  let { text } = file;
  for (const path of paths) text = withFile(text, path, (await readNamedInput(path)).text);
  return { ...file, text };
}

function abridged(items: string[]): string {
  const named = items.slice(0, MOST_IGNORED_NAMED).join('; ');
  return items.length > MOST_IGNORED_NAMED ? `${named}; and more` : named;
}

function adviceOn({ alternatives }: Doubt): string {
  if (alternatives.length === 0)
    return '\n--as, --headings and --columns say how a table is laid out.';
  const flags = alternatives.map(flagsOf);
  const width = Math.max(...flags.map(({ length }) => length));
  const lines = alternatives.map(
    ({ readAs }, index) => `  ${flags[index].padEnd(width)}  ${readAs}`,
  );
  return [' Say how it is meant:', ...lines].join('\n');
}

function flagsOf({ options }: Alternative): string {
  return Object.entries(options)
    .map(([name, value]) => `--${name} ${value}`)
    .join(' ');
}

/** The puzzles of an input, with `--colours` applied, and how it was read. */
export async function puzzlesFrom(
  input: string,
  options: InputOptions,
): Promise<{ puzzles: Collection<NamedPuzzle>; readAs: string }> {
  const { puzzles, readAs } = await readInput(input, options);
  const colours = options.colours ?? options.colors;
  if (colours === undefined) return { puzzles, readAs };
  for (const { puzzle } of puzzles)
    if (!('colours' in puzzle))
      throw new InputError(`--colours applies to graphs, and this is ${puzzle.kind}.`);
  return {
    puzzles: mapped(puzzles, ({ name, puzzle }) => ({ name, puzzle: { ...puzzle, colours } })),
    readAs,
  };
}

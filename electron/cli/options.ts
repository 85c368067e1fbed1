import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_LIBRARY } from '../backend/paths.ts';

export function libraryOption(): Option {
  return new Option('--library <file>', 'the SQLite library')
    .argParser((file) => resolve(file))
    .default(DEFAULT_LIBRARY, 'the app’s own');
}

/** `--library` belongs to the program, so it may stand before or after a command's name. */
export function libraryFileOf(command: Command): string {
  return command.optsWithGlobals<{ library: string }>().library;
}

export function jsonOption(each: string): Option {
  return new Option('--json', `print one JSON object for each ${each}, one to a line`);
}

export function integerIn(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    const allowed = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number, ${allowed}.`);
  };
}

export function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number of seconds above zero.');
}

export function probability(text: string): number {
  const value = Number(text);
  if (text.trim() !== '' && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('It must be a number from 0 to 1.');
}

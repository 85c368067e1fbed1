import { Option } from 'commander';
import { LIMITS } from '../../src/base/limits.ts';
import {
  ALGORITHMS,
  DEFAULT_TUNING,
  STRENGTHS,
  VALUE_ORDERS,
  VARIABLE_ORDERS,
  type Settings,
} from '../../src/solver/settings.ts';
import { integerIn, probability, seconds } from './options.ts';

export interface SettingsOptions extends Partial<Settings> {
  all?: boolean;
}

/** The settings that take one of a list of names. */
export function listedOptions(): Option[] {
  return [
    new Option('--algorithm <name>', 'how to search (default: auto)').choices(ALGORITHMS),
    new Option('--propagation <strength>', 'how alldifferent is enforced').choices(STRENGTHS),
    new Option('--variable <order>', 'which variable to branch on').choices(VARIABLE_ORDERS),
    new Option('--value <order>', 'which value to try first').choices(VALUE_ORDERS),
  ];
}

export function runOptions(): Option[] {
  return [
    new Option('--last-conflict', 'after a failure, stay with the variable that failed'),
    new Option('--restarts', 'restart on the Luby schedule until a solution is found'),
    new Option('--break-symmetry', 'skip mirrored queens and renamed colours'),
    new Option(
      '--max-moves <n>',
      `local search gives up after this many (default: ${DEFAULT_TUNING.maxMoves})`,
    ).argParser(integerIn(0)),
    new Option(
      '--walk-probability <p>',
      `the chance of a random move (default: ${DEFAULT_TUNING.walkProbability})`,
    ).argParser(probability),
    new Option(
      '--tenure <n>',
      `moves for which tabu bars a return (default: ${DEFAULT_TUNING.tenure})`,
    ).argParser(integerIn(0)),
    new Option('--limit <n>', 'solutions to stop at (default: 2 for sudoku, else 1)').argParser(
      integerIn(1),
    ),
    new Option('--all', 'find every solution').conflicts('limit'),
    new Option('--timeout <seconds>', 'time limit for each puzzle').argParser(seconds),
    seedOption(),
  ];
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the same seed gives the same result').argParser(integerIn(0));
}

export function coloursOptions(): Option[] {
  const parser = integerIn(1, LIMITS.vertices);
  return [
    new Option(
      '--colours <k>',
      'colour a graph with at most k colours (default: the fewest)',
    ).argParser(parser),
    new Option('--colors <k>').argParser(parser).hideHelp(),
  ];
}

export function askedSettings(options: SettingsOptions): Partial<Settings> {
  return { ...options, limit: options.all ? 'all' : options.limit };
}

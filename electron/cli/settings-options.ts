import { Option } from 'commander';
import { LIMITS } from '../../src/base/limits.ts';
import type { Puzzle } from '../../src/kinds/index.ts';
import { workOf } from '../../src/kinds/work/index.ts';
import {
  ALGORITHMS,
  DEFAULT_TUNING,
  RESTORATIONS,
  STRENGTHS,
  VALUE_ORDERS,
  VARIABLE_ORDERS,
  type Settings,
} from '../../src/solver/settings.ts';
import { integerIn, probability, seconds } from './options.ts';
import { complain } from './terminal.ts';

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
    new Option('--restore <way>', 'how propagate takes changes back').choices(RESTORATIONS),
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
    timeoutOption('each puzzle'),
    seedOption(),
  ];
}

export function timeoutOption(subject: string): Option {
  return new Option('--timeout <seconds>', `time limit for ${subject}`).argParser(seconds);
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

/** Says, once for each kind, that `--break-symmetry` does nothing for it. */
export function symmetryWarner({
  breakSymmetry,
}: Pick<Settings, 'breakSymmetry'>): (puzzle: Puzzle) => void {
  const warned = new Set<string>();
  return (puzzle) => {
    if (!breakSymmetry || workOf(puzzle).breaksSymmetry || warned.has(puzzle.kind)) return;
    warned.add(puzzle.kind);
    complain(`warning: --break-symmetry is ignored, as no symmetry is known for a ${puzzle.kind}.`);
  };
}

export function askedSettings(options: SettingsOptions): Partial<Settings> {
  return { ...options, limit: options.all ? 'all' : options.limit };
}

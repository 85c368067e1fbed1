import { Command } from 'commander';
import { kindOf, type Puzzle } from '../../../src/kinds/index.ts';
import { settingsFor, solvePuzzle } from '../../../src/kinds/solve.ts';
import { statisticsOf } from '../../../src/kinds/statistics.ts';
import { verdictOf } from '../../../src/kinds/verdict.ts';
import type { Outcome } from '../../../src/solver/run.ts';
import { INPUT_HELP, puzzlesFrom, type InputOptions } from '../input.ts';
import { jsonOption, kindOption } from '../options.ts';
import { reportOf } from '../report.ts';
import {
  askedSettings,
  choiceOptions,
  coloursOptions,
  runOptions,
  type SettingsOptions,
} from '../settings-options.ts';
import { printJson, printSection, showProgress } from '../terminal.ts';

interface SolveOptions extends InputOptions, SettingsOptions {
  json?: boolean;
}

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('solve each puzzle of an input')
    .argument('<input>', INPUT_HELP);
  const options = [
    ...choiceOptions(),
    ...runOptions(),
    ...coloursOptions(),
    kindOption(),
    jsonOption('puzzle'),
  ];
  for (const option of options) command.addOption(option);
  return command.action(solve);
}

async function solve(input: string, options: SolveOptions): Promise<void> {
  const puzzles = await puzzlesFrom(input, options);
  for (const [index, { puzzle }] of puzzles.entries()) {
    const settings = settingsFor(puzzle, askedSettings(options));
    const outcome = solvePuzzle(puzzle, settings, {
      onProgress: (soFar) => showProgress(progressLine(puzzle, soFar)),
    });
    showProgress('');
    if (options.json) await printJson(reportOf(puzzle, settings, outcome));
    else await printSection(puzzles, index, describe(puzzle, outcome));
  }
}

function progressLine(puzzle: Puzzle, outcome: Outcome): string {
  const found = outcome.solutions > 0 ? verdictOf(puzzle.kind, outcome) : 'Searching';
  return `${found}: ${statisticsOf(outcome)}`;
}

function describe(puzzle: Puzzle, outcome: Outcome): string[] {
  const { solution, status, interrupted, method } = outcome;
  const cutShort = interrupted && status === 'solved' ? ' (out of time)' : '';
  return [
    ...(solution ? kindOf(puzzle).draw(puzzle, solution) : []),
    `${verdictOf(puzzle.kind, outcome)}${cutShort}. ${statisticsOf(outcome)}.`,
    ...(method ? [`Method: ${method}.`] : []),
  ];
}

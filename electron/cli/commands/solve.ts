import { Command } from 'commander';
import type { Puzzle } from '../../../src/kinds/index.ts';
import { workOf } from '../../../src/kinds/work/index.ts';
import { answerOf } from '../../../src/runs/answer.ts';
import { settingsFor } from '../../../src/runs/settings.ts';
import { statisticsOf } from '../../../src/runs/statistics.ts';
import { shortfallOf } from '../../../src/runs/verdict.ts';
import type { Outcome } from '../../../src/solver/run.ts';
import { solvePuzzle } from '../../../src/tasks/solve.ts';
import { INPUT_HELP, puzzlesFrom, readingOptions, type InputOptions } from '../input.ts';
import { jsonOption } from '../options.ts';
import { reportOf } from '../report.ts';
import {
  askedSettings,
  coloursOptions,
  listedOptions,
  runOptions,
  symmetryWarner,
  type SettingsOptions,
} from '../settings-options.ts';
import { heedStop, wasStopped } from '../supervised.ts';
import { printJson, sectionPrinter, showProgress } from '../terminal.ts';

type SolveOptions = InputOptions & SettingsOptions;

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('solve each puzzle of an input')
    .argument('<input>', INPUT_HELP);
  const options = [
    ...listedOptions(),
    ...runOptions(),
    ...coloursOptions(),
    ...readingOptions(),
    jsonOption('puzzle'),
  ];
  for (const option of options) command.addOption(option);
  return command.action(solve);
}

async function solve(input: string, options: SolveOptions): Promise<void> {
  const { puzzles, readAs } = await puzzlesFrom(input, options);
  const printSection = sectionPrinter(puzzles.length);
  const warnOfSymmetry = symmetryWarner(options);
  heedStop();
  for (const { name, puzzle } of puzzles) {
    const settings = settingsFor(puzzle, askedSettings(options));
    warnOfSymmetry(puzzle);
    const outcome = solvePuzzle(puzzle, settings, {
      shouldStop: wasStopped,
      onProgress: (soFar) => showProgress(progressLine(puzzle, soFar)),
    });
    showProgress('');
    if (options.json) printJson({ ...reportOf(puzzle, settings, outcome), readAs });
    else printSection(name, describe(puzzle, outcome));
    if (outcome.interrupted === 'stopped') break;
  }
}

function progressLine(puzzle: Puzzle, outcome: Outcome): string {
  const found = outcome.solutions > 0 ? answerOf(puzzle.kind, outcome) : 'Searching';
  return `${found}: ${statisticsOf(outcome)}`;
}

function describe(puzzle: Puzzle, outcome: Outcome): string[] {
  const { solution, status, interrupted, method } = outcome;
  const cutShort = interrupted && status === 'solved' ? ` (${shortfallOf(outcome)})` : '';
  return [
    ...(solution ? workOf(puzzle).draw(puzzle, solution) : []),
    `${answerOf(puzzle.kind, outcome)}${cutShort}. ${statisticsOf(outcome)}.`,
    ...(method ? [`Method: ${method}.`] : []),
  ];
}

import { Command, InvalidArgumentError, Option } from 'commander';
import { enforce } from '../../../src/base/limits.ts';
import { duration, number } from '../../../src/base/words.ts';
import { kindOf, type Puzzle } from '../../../src/kinds/index.ts';
import { answerOf } from '../../../src/runs/answer.ts';
import { runsCsv, type RunRow } from '../../../src/runs/csv.ts';
import { namesOf } from '../../../src/runs/labels.ts';
import { MOST_SETTINGS, type Measurement } from '../../../src/runs/measurement.ts';
import { COUNT_NAMES, statisticsOf } from '../../../src/runs/statistics.ts';
import { shortfallOf, verdictOf } from '../../../src/runs/verdict.ts';
import {
  applicableTo,
  completeSettings,
  isLocal,
  type Algorithm,
  type Settings,
} from '../../../src/solver/settings.ts';
import { Stopwatch } from '../../../src/tasks/measure.ts';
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
import { print, printDocument, printJson, showProgress, table } from '../terminal.ts';

const LISTED = ['algorithm', 'propagation', 'variable', 'value', 'restore'] as const;

type Lists = { [Name in (typeof LISTED)[number]]?: NonNullable<Settings[Name]>[] };
type CompareOptions = InputOptions & Omit<SettingsOptions, keyof Lists> & Lists & { csv?: boolean };

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('race settings against each other (default: pairwise against global)')
    .argument('<input>', INPUT_HELP);
  const csv = new Option('--csv', 'print one row for each run').conflicts('json');
  for (const option of [
    ...listedOptions().map(asList),
    ...runOptions(),
    ...coloursOptions(),
    ...readingOptions(),
    jsonOption('run'),
    csv,
  ]) {
    command.addOption(option);
  }
  return command.action(compare);
}

function asList({ long, argChoices = [] }: Option): Option {
  return new Option(`${long} <a,b>`, `any of ${argChoices.join(', ')}`).argParser((text) => {
    const names = [...new Set(text.split(',').map((name) => name.trim()))];
    if (names.every((name) => argChoices.includes(name))) return names;
    throw new InvalidArgumentError(`Allowed choices are ${argChoices.join(', ')}.`);
  });
}

/** Every combination of the lists. Each algorithm takes what applies to it, but nothing may go unused. */
function contendersFor(puzzle: Puzzle, options: CompareOptions): Settings[] {
  const { algorithm, propagation, variable, value, restore, ...shared } = options;
  const isDefault = LISTED.every((name) => options[name] === undefined);
  const lists: Lists = {
    propagation: isDefault ? ['pairwise', 'global'] : propagation,
    variable,
    value,
    restore,
  };
  const algorithms: Algorithm[] = algorithm ?? ['propagate'];
  // Local search stops at its first solution, so a fair race makes the others do the same.
  const limit = algorithms.some(isLocal) ? 1 : kindOf(puzzle).defaultLimit;
  const combinations = Object.entries(lists).reduce<Partial<Settings>[]>(
    (heads, [name, values = [undefined]]) =>
      heads.flatMap((head) => values.map((each) => ({ ...head, [name]: each }))),
    [askedSettings(shared)],
  );

  for (const asked of combinations) {
    for (const [name, setting] of Object.entries(asked) as [keyof Settings, unknown][]) {
      const refusing = algorithms.filter((each) => applicableTo(each, asked)[name] !== setting);
      if (refusing.length === algorithms.length || (name === 'limit' && refusing.length > 0))
        completeSettings({ algorithm: refusing[0], [name]: setting }, limit);
    }
  }
  const all = algorithms.flatMap((each) =>
    combinations.map((asked) => completeSettings(applicableTo(each, asked), limit)),
  );
  const distinct = [
    ...new Map(all.map((settings) => [JSON.stringify(settings), settings])).values(),
  ];
  enforce(distinct.length, MOST_SETTINGS, 'settings');
  return distinct;
}

async function compare(input: string, options: CompareOptions): Promise<void> {
  const { puzzles } = await puzzlesFrom(input, options);
  const [first] = puzzles;
  const all = contendersFor(first.puzzle, options);
  const contenders = namesOf(all).map((name) => ({ name, results: [] as Measurement[] }));
  const stopwatch = new Stopwatch();
  const rows: RunRow[] = [];
  const warnOfSymmetry = symmetryWarner(options);
  let stopNotice: string | undefined;
  heedStop();
  race: for (const { name, puzzle } of puzzles) {
    warnOfSymmetry(puzzle);
    for (const [index, settings] of all.entries()) {
      const label = `${name}, ${contenders[index].name}`;
      showProgress(label);
      const measurement = stopwatch.measure(puzzle, settings, puzzles.length === 1 ? 300 : 10, {
        shouldStop: wasStopped,
        onProgress: (soFar) => showProgress(`${label}: ${statisticsOf(soFar)}`),
      });
      showProgress('');
      const { outcome, ...spread } = measurement;
      contenders[index].results.push(measurement);
      rows.push({ puzzle: name, settings, ...measurement });
      if (options.json) printJson({ name, ...reportOf(puzzle, settings, outcome), ...spread });
      if (outcome.interrupted !== 'stopped') continue;
      stopNotice = `Stopped, so there is no winner. ${label}: ${answerOf(puzzle.kind, outcome)}.`;
      break race;
    }
  }
  const started = contenders.filter(({ results }) => results.length > 0);
  if (options.csv) printDocument(runsCsv(rows));
  else if (!options.json) print([...summary(started), '', stopNotice ?? verdictOf(contenders)]);
}

function summary(contenders: { name: string; results: Measurement[] }[]): string[] {
  const counts = COUNT_NAMES.filter((name) =>
    contenders.some(({ results }) => results[0].outcome[name] !== undefined),
  );
  const rows = contenders.map(({ name, results }) => {
    const total = (pick: (result: Measurement) => number | undefined): number =>
      results.reduce((sum, result) => sum + (pick(result) ?? NaN), 0);
    const shortfalls = results.flatMap(({ outcome }) => shortfallOf(outcome) ?? []);
    return [
      name,
      ...counts
        .map((each) => total(({ outcome }) => outcome[each]))
        .map((sum) => (Number.isNaN(sum) ? '–' : number(sum))),
      duration(total(({ outcome }) => outcome.ms)),
      `${duration(total(({ fastestMs }) => fastestMs))} to ${duration(total(({ slowestMs }) => slowestMs))}`,
      shortfalls.length === 0
        ? ''
        : results.length === 1
          ? shortfalls[0]
          : `${shortfalls.length} unfinished`,
    ];
  });
  return table(['setting', ...counts, 'median', 'spread', ''], rows, [...counts, 'median']);
}

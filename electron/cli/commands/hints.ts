import { Command, Option } from 'commander';
import { count } from '../../../src/base/words.ts';
import type { Transcript } from '../../../src/explain/transcript.ts';
import type { Puzzle } from '../../../src/kinds/index.ts';
import { workOf } from '../../../src/kinds/work/index.ts';
import type { Step } from '../../../src/play/hint.ts';
import { transcriptOf } from '../../../src/tasks/tutor.ts';
import { INPUT_HELP, puzzlesFrom, readingOptions, type InputOptions } from '../input.ts';
import { jsonOption } from '../options.ts';
import { coloursOptions } from '../settings-options.ts';
import { printJson, sectionPrinter } from '../terminal.ts';

interface HintsOptions extends InputOptions {
  propagation?: 'pairwise' | 'global';
}

export function hintsCommand(): Command {
  const command = new Command('hints')
    .description('apply hints until the puzzle is finished')
    .argument('<input>', INPUT_HELP);
  const strength = new Option(
    '--propagation <strength>',
    'use only these deductions, and stop at their fixpoint',
  ).choices(['pairwise', 'global']);
  for (const option of [strength, ...coloursOptions(), ...readingOptions(), jsonOption('puzzle')])
    command.addOption(option);
  return command.action(hints);
}

async function hints(input: string, options: HintsOptions): Promise<void> {
  const { puzzles } = await puzzlesFrom(input, options);
  const printSection = sectionPrinter(puzzles.length);
  for (const { name, puzzle } of puzzles) {
    const transcript = transcriptOf(puzzle, options.propagation);
    if (options.json) await printJson({ ...transcript, steps: transcript.steps.map(reportOf) });
    else await printSection(name, describe(puzzle, transcript));
  }
}

function reportOf({ rule, text, place, remove, choice, walk }: Step): object {
  return {
    rule,
    text,
    place,
    remove,
    choice,
    walk: walk?.map(({ depth, text }) => ({ depth, text })),
  };
}

function describe(
  puzzle: Puzzle,
  { outcome, reason, goal, steps, candidates }: Transcript,
): string[] {
  const width = String(steps.length).length;
  const lines = steps.flatMap(({ title, text, walk = [] }, index) => [
    `${String(index + 1).padStart(width)}. ${title}. ${text}`,
    ...walk.map((frame) => `${' '.repeat(width + 4 + 2 * frame.depth)}${frame.text}`),
  ]);
  if (goal) lines.unshift(`Goal: ${goal.text}`);
  const caveat = goal?.optimal === false ? ', but not proved best' : '';
  const after = count(steps.length, 'step');
  if (outcome === 'solved')
    return [
      ...lines,
      ...workOf(puzzle).draw(puzzle, candidates.flat()),
      `Solved in ${after}${caveat}.`,
    ];
  if (outcome === 'contradiction') return [...lines, `There is no solution: ${reason}.`];
  const open = candidates.filter((values) => values.length > 1);
  return [
    ...lines,
    `Stuck after ${after}, with ${count(open.flat().length, 'candidate')} left in ${count(open.length, 'place')}.`,
  ];
}

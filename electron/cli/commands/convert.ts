import { Command } from 'commander';
import { InputError } from '../../../src/base/input-error.ts';
import { count } from '../../../src/base/words.ts';
import { FORMAT_NAMES, writePuzzle, writerFor } from '../../../src/tasks/write.ts';
import { INPUT_HELP, puzzlesFrom, readingOptions, type InputOptions } from '../input.ts';
import { coloursOptions } from '../settings-options.ts';
import { complain, printDocument } from '../terminal.ts';

interface ConvertOptions extends InputOptions {
  to: string;
  solved?: boolean;
}

export function convertCommand(): Command {
  const command = new Command('convert')
    .description('write an input in another format')
    .argument('<input>', INPUT_HELP)
    .requiredOption('--to <format>', FORMAT_NAMES.join(', '))
    .option('--solved', 'draw a solution in an svg');
  for (const option of [...coloursOptions(), ...readingOptions()]) command.addOption(option);
  return command.action(convert);
}

async function convert(input: string, options: ConvertOptions): Promise<void> {
  if (options.solved && options.to.toLowerCase() !== 'svg')
    throw new InputError('--solved only applies to --to svg.');
  const { puzzles } = await puzzlesFrom(input, options);
  if (
    !Iterator.from(puzzles).every(
      ({ puzzle }) => writerFor(puzzle, options.to).collects || puzzles.length === 1,
    )
  ) {
    throw new InputError(
      `A ${options.to} file holds one puzzle, and the input has ${count(puzzles.length, 'puzzle')}.`,
    );
  }
  for (const { name, puzzle } of puzzles) {
    const { text, warning } = writePuzzle(puzzle, name, options.to, options.solved);
    if (warning) complain(`${name}: warning: ${warning}`);
    printDocument(text);
  }
}

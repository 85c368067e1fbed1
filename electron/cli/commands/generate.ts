import { randomInt } from 'node:crypto';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { LEVELS, type Level } from '../../../src/kinds/levels.ts';
import { lineOf } from '../../../src/kinds/sudoku/puzzle.ts';
import { generateSudoku } from '../../../src/kinds/sudoku/work/generate.ts';
import { Random } from '../../../src/solver/random.ts';
import { integerIn, jsonOption } from '../options.ts';
import { seedOption } from '../settings-options.ts';
import { print, printJson } from '../terminal.ts';

interface GenerateOptions {
  size: string;
  difficulty?: Level;
  count: number;
  seed?: number;
  json?: boolean;
}

export function generateCommand(): Command {
  return new Command('generate')
    .description('make puzzles that have one solution, one to a line')
    .addArgument(new Argument('<kind>', 'what to make').choices(['sudoku']))
    .addOption(new Option('--size <n>', 'cells along a side').choices(['4', '9']).default('9'))
    .option(
      '--difficulty <level>',
      `${LEVELS.join(', ')}, or 1 to 5 (default: medium, and easy for 4×4)`,
      levelOf,
    )
    .option('--count <n>', 'how many', integerIn(1), 1)
    .addOption(seedOption())
    .addOption(jsonOption('puzzle'))
    .action(generate);
}

function levelOf(text: string): Level {
  const level = LEVELS.find(
    (name, index) => name === text.toLowerCase() || String(index + 1) === text,
  );
  if (level) return level;
  throw new InvalidArgumentError(`Allowed choices are ${LEVELS.join(', ')}.`);
}

async function generate(
  kind: string,
  { size, difficulty, count, seed = randomInt(2 ** 31), json }: GenerateOptions,
): Promise<void> {
  const level = difficulty ?? (size === '4' ? 'easy' : 'medium');
  const seeds = new Random(seed);
  for (let made = 0; made < count; made++) {
    const givens = lineOf(
      generateSudoku({ size: Number(size), level, seed: seeds.below(2 ** 31) }).givens,
    );
    await (json ? printJson({ kind, givens, difficulty: level }) : print(givens));
  }
}

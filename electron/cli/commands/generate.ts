import { randomInt } from 'node:crypto';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { InputError } from '../../../src/base/input-error.ts';
import type { KindName } from '../../../src/kinds/index.ts';
import { LEVELS, type Level } from '../../../src/kinds/levels.ts';
import { workOf } from '../../../src/kinds/work/index.ts';
import { Random } from '../../../src/solver/random.ts';
import { GENERATED_KINDS, makerOf } from '../../../src/tasks/generate.ts';
import { writePuzzle } from '../../../src/tasks/write.ts';
import { integerIn, jsonOption } from '../options.ts';
import { seedOption } from '../settings-options.ts';
import { printDocument, printJson } from '../terminal.ts';

interface GenerateOptions {
  size?: number;
  difficulty?: Level;
  count: number;
  seed?: number;
  json?: boolean;
}

export function generateCommand(): Command {
  const usualSizes = GENERATED_KINDS.map((kind) => `${makerOf(kind).defaultSize} for ${kind}`);
  return new Command('generate')
    .description('make puzzles that have one solution')
    .addArgument(new Argument('<kind>', 'what to make').choices(GENERATED_KINDS))
    .option('--size <n>', `how large (default: ${usualSizes.join(', ')})`, integerIn(1))
    .option(
      '--difficulty <level>',
      `${LEVELS.join(', ')}, or 1 to 5, for sudoku (default: medium, and easy for 4×4)`,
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
  kind: KindName,
  { size, difficulty, count, seed = randomInt(2 ** 31), json }: GenerateOptions,
): Promise<void> {
  const maker = makerOf(kind);
  if (difficulty && !maker.defaultLevel)
    throw new InputError(`--difficulty does not apply to ${kind}.`);
  size ??= maker.defaultSize;
  const level = difficulty ?? maker.defaultLevel?.(size);
  const seeds = new Random(seed);
  for (let made = 1; made <= count; made++) {
    const puzzle = maker.generate({ size, level, seed: seeds.below(2 ** 31) });
    const { text } = writePuzzle(puzzle, `Generated ${kind} ${made}`, maker.writer);
    const fields = workOf(puzzle).describe?.(puzzle) ?? { text };
    await (json ? printJson({ kind, ...fields, difficulty: level }) : printDocument(text));
  }
}

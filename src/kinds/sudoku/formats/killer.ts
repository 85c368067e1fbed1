import { z } from 'zod';
import { InputError } from '../../../base/input-error.ts';
import { Evidence } from '../../../files/evidence.ts';
import type { Format } from '../../../files/format.ts';
import { GRIDS } from '../grid.ts';
import { blankSudoku, lineOf, type Sudoku, type SudokuSize } from '../puzzle.ts';
import { sudokuFromCells } from './cells.ts';

const index = z.int().min(1).max(9);
const cages = z.array(
  z.object({
    result: z.int().min(1).max(45),
    indices: z
      .array(z.tuple([index, index]))
      .min(1)
      .max(9),
  }),
);
const whole = z.object({
  title: z.string().optional(),
  size: z.literal([4, 9]).optional(),
  givens: z
    .string()
    .regex(/^([.0-4]{16}|[.\d]{81})$/, 'expected 16 or 81 digits and dots')
    .optional(),
  cages,
});

/** A JSON list of cages, each a `result` and its `indices` as [row, column]; or an object with `cages` and more. */
export const killerJson: Format<Sudoku> = {
  json(value) {
    if (!/"(indices|result|cages)":/.test(JSON.stringify(value))) return null;
    const file = parsed(value);
    const squares = file.cages.flatMap(({ indices }) => indices);
    const fillsFour =
      squares.length === 16 &&
      squares.flat().every((each) => each <= 4) &&
      file.cages.reduce((so, { result }) => so + result, 0) === 40;
    const puzzle = file.givens
      ? sudokuFromCells([...file.givens])
      : blankSudoku(file.size ?? (fillsFour ? 4 : 9));
    const owners = new Map<number, number>();
    puzzle.cages = file.cages.map(({ result, indices }, cage) => {
      const cells = indices.map((square) => cellAt(square, puzzle.size, cage));
      for (const cell of cells) {
        const owner = owners.get(cell);
        if (owner !== undefined)
          throw new InputError(
            `Cage ${cage + 1}: ${GRIDS[puzzle.size].names[cell]} is already in cage ${owner + 1}.`,
          );
        owners.set(cell, cage);
      }
      return { sum: result, cells: cells.sort((a, b) => a - b) };
    });
    if (puzzle.cages.length === 0) delete puzzle.cages;
    return {
      readAs: 'Killer cages',
      puzzles: [{ puzzle, name: file.title }],
      evidence: new Evidence(),
    };
  },
};

function parsed(json: unknown): z.infer<typeof whole> {
  const { data, error } = whole.safeParse(Array.isArray(json) ? { cages: json } : json);
  if (data) return data;
  const [
    {
      path: [field, cage, part],
      message,
    },
  ] = error.issues;
  throw new InputError(
    `${typeof cage === 'number' ? `Cage ${cage + 1}, ${String(part ?? 'as a whole')}` : String(field)}: ${message}.`,
  );
}

function cellAt([row, column]: [number, number], size: SudokuSize, cage: number): number {
  if (row > size || column > size)
    throw new InputError(`Cage ${cage + 1}: r${row}c${column} is outside the grid.`);
  return (row - 1) * size + column - 1;
}

export function writeKiller({ size, givens, cages = [] }: Sudoku, title: string): string {
  const lines = cages.map(({ sum, cells }) => {
    const indices = cells.map((cell) => `[${Math.floor(cell / size) + 1}, ${(cell % size) + 1}]`);
    return `    { "result": ${sum}, "indices": [${indices.join(', ')}] }`;
  });
  return `{\n  "title": ${JSON.stringify(title)},\n  "givens": "${lineOf(givens)}",\n  "cages": [\n${lines.join(',\n')}\n  ]\n}\n`;
}

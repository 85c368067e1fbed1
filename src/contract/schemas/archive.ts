import { z } from 'zod';
import { InputError, messageOf } from '../../base/input-error.ts';
import { LIMITS } from '../../base/limits.ts';
import { puzzleSchema } from '../../kinds/work/index.ts';
import { ARCHIVE_VERSION } from '../archive.ts';
import { PLAY_STATUSES } from '../records.ts';
import { comparisonSchema } from './comparison.ts';
import { gameSchema } from './game.ts';
import { outcomeSchema, settingsSchema } from './settings.ts';
import { validated } from './validated.ts';

const time = z.iso.datetime();

const entrySchema = z
  .object({
    name: z.string().min(1).max(LIMITS.nameLength),
    createdAt: time,
    puzzle: puzzleSchema,
    status: z.enum(PLAY_STATUSES),
    game: gameSchema.nullable(),
    /** The versions of the puzzle that its runs solved. */
    snapshots: z.array(puzzleSchema),
    runs: z.array(
      z.object({
        snapshot: z.int().min(0),
        createdAt: time,
        settings: settingsSchema,
        outcome: outcomeSchema,
      }),
    ),
    comparisons: z.array(z.object({ createdAt: time, comparison: comparisonSchema })),
  })
  .refine(
    ({ runs, snapshots }) => runs.every(({ snapshot }) => snapshot < snapshots.length),
    'a run names a snapshot that is not there',
  );

/** One puzzle of an exported library, with everything that belongs to it. */
export type ArchiveEntry = z.infer<typeof entrySchema>;

export function readArchive(text: string): ArchiveEntry[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`This exported library is cut short or damaged. ${messageOf(error)}`);
  }
  const { version } = validated(z.object({ version: z.int() }), json, 'The exported library');
  if (version > ARCHIVE_VERSION)
    throw new InputError(
      'This library was exported by a newer version of Fixpoint. Update Fixpoint to import it.',
    );
  return validated(z.object({ puzzles: z.array(entrySchema) }), json, 'The exported library')
    .puzzles;
}

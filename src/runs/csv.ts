import { tableCsv } from '../files/csv.ts';
import type { Outcome } from '../solver/run.ts';
import type { Settings } from '../solver/settings.ts';
import type { Measurement } from './measurement.ts';

export interface RunRow extends Partial<Omit<Measurement, 'outcome'>> {
  puzzle: string;
  settings: Settings;
  outcome: Outcome;
  createdAt?: string;
}

/** New ones go last, as scripts may count their way to a column. */
const COLUMNS = [
  ...'puzzle algorithm propagation variable value lastConflict restarts breakSymmetry'.split(' '),
  ...'maxMoves walkProbability tenure'.split(' '),
  ...'limit timeout seed status interrupted solutions complete objective bound'.split(' '),
  ...'nodes failures checks moves ms fastestMs slowestMs repeats seeds createdAt'.split(' '),
  ...'restore learned'.split(' '),
];

export function runsCsv(rows: readonly RunRow[]): string {
  const data = rows.map(({ settings, outcome, ...row }) => {
    const fields: Record<string, unknown> = { ...settings, ...outcome, ...row };
    return COLUMNS.map((column) =>
      /^ms$|Ms$/.test(column) && fields[column]
        ? Number((fields[column] as number).toFixed(4))
        : fields[column],
    );
  });
  return tableCsv([COLUMNS, ...data]);
}

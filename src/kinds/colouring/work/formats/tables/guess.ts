import type { TableReading } from '../../../../../files/table-options.ts';

/** The readings that account for a table, likeliest first. With none, it is no graph. */
export interface Guess {
  readonly readings: TableReading[];
  /**
   * `stated` by its headings, its punctuation or its file's name; `evident` from its rows; or only
   * `possible`, which is too little to go on.
   */
  readonly support: 'stated' | 'evident' | 'possible';
  readonly warning?: string;
}

export const NO_GRAPH: Guess = { readings: [], support: 'possible' };

export function stated(reading: TableReading): Guess {
  return { readings: [reading], support: 'stated' };
}

/** With several, it is evident only if they all give the same graph. */
export function evident(...readings: TableReading[]): Guess {
  return { readings, support: 'evident' };
}

export function possible(...readings: TableReading[]): Guess {
  return { readings, support: 'possible' };
}

import type { ColumnRole, TableReading } from '../../files/table-options.ts';

interface ReadingWords {
  /** What one row is. */
  readonly label: string;
  /** The roles that its columns can have, besides being ignored. */
  readonly roles: Partial<Record<ColumnRole, string>>;
}

export const READING_WORDS: Record<TableReading, ReadingWords> = {
  enrolments: { label: 'A person, and what they take', roles: { key: 'Person', name: 'Takes' } },
  edges: { label: 'Two things that clash', roles: { key: 'From', name: 'To' } },
  adjacency: {
    label: 'A thing, then all that clash with it',
    roles: { key: 'Thing', name: 'Clashes with' },
  },
  groups: { label: 'Things that all clash with each other', roles: { name: 'In the group' } },
  matrix: { label: 'A row of a matrix', roles: { key: 'Name', name: 'Mark' } },
};

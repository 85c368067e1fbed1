import { InvalidArgumentError } from 'commander';
import type { ColumnRole, TableReading } from '../../src/files/table-options.ts';
import { integerIn } from './options.ts';

const MOST_COLUMNS = 16_384;

/** The value of `--columns`. */
export interface ChosenColumns {
  /** From 1. */
  readonly numbers: number[];
  /** The highest was written as "3-", so those after it are like it. */
  readonly isOpen: boolean;
}

export function columnList(text: string): ChosenColumns {
  const items = text.split(',').map((item) => item.trim());
  const numbers = items.map((item) => integerIn(1, MOST_COLUMNS)(item.replace(/-$/, '')));
  if (new Set(numbers).size < numbers.length || numbers.length < 2)
    throw new InvalidArgumentError('It must be two or more different columns, as in 1,3.');
  const open = numbers.filter((_, place) => items[place].endsWith('-'));
  if (open.some((column) => column < Math.max(...numbers)))
    throw new InvalidArgumentError('Only the highest column can run on, as in 1,3-.');
  return { numbers, isOpen: open.length > 0 };
}

export function rolesOf({ numbers, isOpen }: ChosenColumns, as?: TableReading): ColumnRole[] {
  const roles = Array.from({ length: Math.max(...numbers) }, (_, index): ColumnRole => {
    const place = numbers.indexOf(index + 1);
    if (place < 0) return 'ignored';
    return place === 0 && as !== 'groups' ? 'key' : 'name';
  });
  return isOpen ? roles : [...roles, 'ignored'];
}

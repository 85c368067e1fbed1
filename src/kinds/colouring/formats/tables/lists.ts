import { InputError } from '../../../../base/input-error.ts';
import { quoted } from '../../../../base/words.ts';
import type { TableReading } from '../../../../files/table-choice.ts';
import { columnOf, namesIn, type Columns } from './cells.ts';
import type { Frame } from './frame.ts';
import { endColumns, isPlural } from './headings.ts';

const SEPARATORS = [/ *; */, / *\| */, / *, */, / +/];
const SPREADSHEET_ERROR = /^#(N\/A|NAME\?|[A-Z/0]+!)$/;
const NOTHING = /^(-+|–|n\/?a|none|null|nan)$/i;

/** Returns the names that a cell of these columns holds: none, one, or a list of them. */
export function cellReader(
  frame: Frame,
  as: TableReading,
  columns: number[],
  { keys }: Columns,
): (cell: string | undefined, line: number) => string[] {
  const separator = columns.length === 1 ? separatorIn(frame, as, columns[0], keys) : undefined;
  if (separator)
    frame.evidence.note(
      { number: frame.body[0].line, text: frame.body[0].cells[columns[0]] ?? '' },
      'holding a list',
    );
  const known = namesIn(frame.body, (column) => columns.includes(column) || keys.includes(column));
  const heads =
    keys.length === 1 && as !== 'enrolments' ? columnOf(frame.body, keys[0]) : undefined;
  return (cell = '', line) => {
    if (SPREADSHEET_ERROR.test(cell))
      throw new InputError(
        frame.evidence.at(
          line,
          `${quoted(cell)} is a formula that failed or was never worked out.`,
        ),
      );
    if (
      as !== 'edges' &&
      NOTHING.test(cell) &&
      !heads?.has(cell) &&
      (as === 'enrolments' || cell !== 'NA')
    ) {
      frame.evidence.ignore(`${quoted(cell)}, as an empty cell`);
      return [];
    }
    if (separator) return itemsOf(cell, separator);
    // A column of numbers with gaps in it picks up ".0".
    const whole = cell.endsWith('.0') ? cell.slice(0, -2) : cell;
    return cell === '' ? [] : [known.has(whole) ? whole : cell];
  };
}

function itemsOf(cell: string, separator: RegExp): string[] {
  const items = cell.replace(/^\[(.*)\]$/s, '$1').split(separator);
  return items.map((item) => item.replace(/^(['"])(.*)\1$/s, '$2')).filter(Boolean);
}

/** A column holds lists if its pieces turn up again, in other cells or as the heads of rows. */
function separatorIn(
  { body, headings, spelling }: Frame,
  as: TableReading,
  column: number,
  keys: number[],
): RegExp | undefined {
  if (spelling === 'words' || spelling === 'edge list' || body.some(({ form }) => form))
    return undefined;
  const isPluralHeading = isPlural(headings[column] ?? '');
  if (
    as === 'edges' &&
    endColumns(headings) &&
    !isPluralHeading &&
    headings.length > 0 &&
    /^(target|to)$/i.test(headings[column])
  )
    return undefined;
  const cells = columnOf(body, column);
  const other = keys.find((key) => key !== column);
  const heads = other === undefined ? new Set<string>() : columnOf(body, other);
  const hasRowEach = other === undefined || heads.size === body.length;
  if (keys.includes(column) ? !isPluralHeading : !hasRowEach && !isPluralHeading) return undefined;

  return SEPARATORS.find((separator) => {
    const lists = [...cells].map((cell) => itemsOf(cell, separator));
    const pieces = lists.filter(({ length }) => length > 1).flat();
    if (pieces.length === 0) return false;
    if (as === 'edges' || as === 'adjacency') {
      const areHeads = separator.test(' ')
        ? pieces.every((piece) => heads.has(piece) || !piece.includes(' ')) &&
          pieces.filter((piece) => heads.has(piece)).length * 2 > pieces.length
        : pieces.some((piece) => heads.has(piece));
      return (
        (areHeads || (isPluralHeading && !separator.test(' '))) &&
        !cells.values().some((cell) => separator.test(cell) && heads.has(cell))
      );
    }
    if (separator.test(' ')) return pieces.every((piece) => /\d/.test(piece));
    return isPluralHeading || new Set(lists.flat()).size < lists.flat().length;
  });
}

import { quoted } from '../base/words.ts';
import type { Evidence } from './evidence.ts';
import { Misfit } from './format.ts';
import { atLine, isComment, linesOf, sampleOf, type Line } from './lines.ts';
import { interner, type TableRow } from './table-row.ts';

const QUOTATION = /(?<![^\s,;:[({>-])"((?:[^"]|"")*)"(?![^\s,;:\])}-])/g;
/** Stands in for a quoted name while a line is cut. Decoded text holds no such character. */
const HOLE = '\0';
const CONNECTOR = / (?:<?--?>?|[–—→↔]|=>) |<?--?>|[→↔]/;
const COLON = /^([^:]+?) *(?::| =)(?: +|$)(.*)$/s;
const TIGHT_PAIR = /^([\w\0]+)--?([\w\0]+)$/;
const TIGHT_COLON = /^(\w+):([^:/]+)$/;
const BRACKETED = /^[[({](.*)[\])}]$/s;
const RULE = /^[-=_*~ ]{3,}$/;

/** Whether most lines join their names by hand, as in "A -- B" or "A: B, C". */
export function isWrittenOut(text: string): boolean {
  const lines = sampleOf(text);
  const written = lines.filter((line) => {
    const [beforeDelimiter] = line.split(/[,;\t|]/);
    if (line.includes(' -- ') || /<?->|→/.test(beforeDelimiter)) return true;
    if (CONNECTOR.test(beforeDelimiter)) return !/[,;\t|]\S/.test(line);
    if (line.split(/[,;] */).every((piece) => TIGHT_PAIR.test(piece))) return lines.length === 1;
    const isHeaded = COLON.test(beforeDelimiter) || TIGHT_COLON.test(beforeDelimiter);
    return isHeaded && line.split(':').length <= 2;
  });
  return written.length * 2 > lines.length;
}

/** Rows as people type them: words, or names joined by a dash, an arrow or a colon. */
export function writtenRows(text: string, evidence: Evidence): TableRow[] {
  const rows: TableRow[] = [];
  const habits = habitsOf(sampleOf(text));
  const interned = interner();
  for (const { number, text: untrimmed } of linesOf(text)) {
    const line = { number, text: untrimmed.trim() };
    if (line.text === '' || RULE.test(line.text)) continue;
    if (!isComment(line.text)) {
      for (const row of rowsOn(line, habits)) rows.push({ ...row, cells: row.cells.map(interned) });
    } else if (
      /^[#%]\S+[ \t]+\S+$/.test(line.text) ||
      (rows.length === 0 && /^# ?\w/.test(line.text))
    ) {
      rows.push({ line: number, cells: line.text.split(/[ \t]+/), form: 'remark' });
    } else {
      evidence.comment();
    }
  }
  return rows;
}

/** What cannot be told from one line. */
interface Habits {
  /** In a list, only commas part names, which may then hold spaces. */
  readonly listsByCommas: boolean;
  /** After a dash, a comma parts two names. Otherwise it belongs to one, as in "Law, civil". */
  readonly listsAfterDashes: boolean;
  readonly hasTightColons: boolean;
  /** Names hold spaces, and stand in columns that are further apart. */
  readonly isAligned: boolean;
}

function habitsOf(lines: string[]): Habits {
  const lists = lines.flatMap((line) => (CONNECTOR.test(line) ? [] : [COLON.exec(line) ?? []]));
  const sides = lines.map((line) => line.split(CONNECTOR)).filter(({ length }) => length === 2);
  const pieces = sides.flat().flatMap((side) => side.split(/ *, */));
  const gaps = new Set(lines.map((line) => line.split(/ {2,}/).length));
  const words = new Set(lines.map((line) => line.split(/ +/).length));
  return {
    listsByCommas: lists.some(
      ([, head = '', tail = '']) => /[,;]/.test(tail) || headOf(head).includes(' '),
    ),
    listsAfterDashes:
      sides.every(([head]) => !head.includes(',')) &&
      sides.some(
        ([, tail]) =>
          tail.includes(',') &&
          tail
            .split(/ *, */)
            .some(
              (piece) =>
                pieces.indexOf(piece) < pieces.lastIndexOf(piece) &&
                sides.some((pair) => pair.includes(piece)),
            ),
      ),
    hasTightColons: lines.every((line) => TIGHT_COLON.test(line) || COLON.test(line)),
    isAligned: gaps.size === 1 && !gaps.has(1) && words.size > 1,
  };
}

function rowsOn({ number: line, text }: Line, habits: Habits): TableRow[] {
  if (/^\w+([ \t]\w+)*$/.test(text)) return [{ line, cells: text.split(/[ \t]/) }];
  const quotations: string[] = [];
  const masked = text
    .replace(QUOTATION, (_, name: string) => {
      quotations.push(name.replaceAll('""', '"'));
      return HOLE;
    })
    .replace(/[ \t](#|\/\/)([ \t].*)?$/s, '')
    .replace(/ *;$/, '')
    .replaceAll('\t', ' ')
    .trim();
  let restored = 0;
  return cut(masked, habits).map(({ cells, form }) => {
    const names = cells.map((cell) => cell.trim().replaceAll(HOLE, () => quotations[restored++]));
    if (names.includes('')) throw new Misfit(atLine(line, `a name is missing in ${quoted(text)}.`));
    return { line, cells: names, form };
  });
}

function cut(text: string, habits: Habits): Omit<TableRow, 'line'>[] {
  const pieces = text.split(/ *[,;] */).map(pairIn);
  if (pieces.every((pair) => pair !== undefined))
    return pieces.map((cells) => ({ cells, form: 'pair' }));

  const sides = text.split(CONNECTOR);
  if (sides.length > 2) return [{ cells: sides, form: 'chain' }];
  if (sides.length === 2) {
    const isList =
      sides[1] === '' || /[>→]/.test(CONNECTOR.exec(text)![0]) || habits.listsAfterDashes;
    return [
      isList
        ? { cells: [sides[0], ...listIn(sides[1], true)], form: 'list' }
        : { cells: sides, form: 'pair' },
    ];
  }

  const [, beforeAttributes, attributes] = /^(\S+ +\S+) +(\{.*\})$/s.exec(text) ?? [];
  if (attributes && !/[:=]$/.test(beforeAttributes))
    return [{ cells: [...beforeAttributes.split(/ +/), attributes] }];
  const tight = habits.hasTightColons ? TIGHT_COLON.exec(text) : null;
  const [, head, tail] = COLON.exec(text) ?? tight ?? [];
  if (head) return [{ cells: [headOf(head), ...listIn(tail, habits.listsByCommas)], form: 'list' }];
  return [{ cells: text.split(habits.isAligned ? / {2,}/ : / +/) }];
}

/** The two names of "A -- B" or "1-2". An arrow is left to be read as a list of one. */
function pairIn(text: string): string[] | undefined {
  const sides = TIGHT_PAIR.exec(text)?.slice(1) ?? text.split(CONNECTOR);
  return sides.length === 2 && sides[1] !== '' && !BRACKETED.test(sides[1]) ? sides : undefined;
}

function headOf(text: string): string {
  return text.replace(/^(node|vertex) (?=\d+$)/i, '');
}

function listIn(text: string, byCommas: boolean): string[] {
  const items = (BRACKETED.exec(text.trim())?.[1] ?? text).trim();
  if (items === '-') return [];
  return items
    .split(byCommas ? / *[,;] */ : / +/)
    .filter(Boolean)
    .map((item) => item.replace(/^'(.+)'$/s, '$1'));
}

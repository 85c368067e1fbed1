import Papa from 'papaparse';
import { InputError } from '../../../base/input-error.ts';
import { quoted } from '../../../base/words.ts';
import { type Format } from '../../../files/format.ts';
import { atLine, contentLines, isComment, lineError } from '../../../files/lines.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

interface TableRow {
  readonly line: number;
  readonly fields: string[];
}

const SOURCE = /^#?(source|src|from|start|first|von|quelle|origin)([ _-]?(id|node|vertex|name))?$/i;
const TARGET =
  /^(target|dst|dest|destination|to|end|second|nach|ziel)([ _-]?(id|node|vertex|name))?$/i;
const NUMBER = /^-?\d+([.,]\d+)?$/;

/** A spreadsheet's graph: two columns of names, or a matrix with the names along both sides. */
export const edgeTable: Format<Colouring> = {
  table({ text: head }) {
    if (head.startsWith('# Edge list\n')) return null;
    const lines = [...contentLines(head)];
    const delimiter = delimiterOf(head);
    const delimited = lines.filter(
      ({ text }) => text.includes(delimiter) && !/ -- |^\S+: /.test(text),
    );
    const isSentence = lines.length === 1 && /[.!?]\s*$/.test(head);
    if (delimited.length * 2 < lines.length || delimited.length === 0 || isSentence) return null;
    const rows = rowsOf(head, true);
    const builder = new GraphBuilder();
    if (isMatrix(rows)) readMatrix(rows, builder);
    else readPairs(rows, builder);
    if (builder.graph.vertices.length === 0)
      throw new InputError('The table has headings, but no edges.');
    return builder.reading('Table');
  },
};

/** The mark that the most lines have, outside quotes. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 32_768)
    .replace(/"[^"]*"/g, '')
    .split('\n');
  const linesWith = (mark: string): number => lines.filter((line) => line.includes(mark)).length;
  return (
    /^sep=(.)$/m.exec(lines[0])?.[1] ??
    [';', '\t', ',', '|'].reduce((a, b) => (linesWith(b) > linesWith(a) ? b : a))
  );
}

/** The rows that hold something, without empty columns on the left or the right. */
function rowsOf(text: string, strict: boolean): TableRow[] {
  const rows: TableRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: delimiterOf(text),
    newline: '\n',
    step({ data, errors }) {
      if (strict && errors.length > 0)
        throw lineError(line, 'a quotation mark is not closed properly.');
      const fields = data.map((field) =>
        field
          .trim()
          .replace(/^"([^"]*)"$/, '$1')
          .replace(/\s*\n\s*/g, ' '),
      );
      while (fields.at(-1) === '') fields.pop();
      const isNote =
        fields.length === 0 ||
        /^sep=/.test(fields[0]) ||
        (isComment(fields[0]) && (fields.length === 1 || /^\S\s/.test(fields[0])));
      if (!isNote) rows.push({ line, fields });
      line += data.join('').split('\n').length;
    },
  });
  const margin = rows.reduce(
    (least, { fields }) => Math.min(least, fields.findIndex(Boolean)),
    Infinity,
  );
  return margin > 0 ? rows.map((row) => ({ ...row, fields: row.fields.slice(margin) })) : rows;
}

function isMatrix(rows: TableRow[]): boolean {
  const top = rows.findIndex(({ fields }) => fields.length > 2);
  const names = rows[top]?.fields.slice(1) ?? [];
  const sides = rows.slice(top + 1).map(({ fields }) => fields[0]);
  const isSudokuFrame =
    /^1234(56789)?$/.test(names.join('')) &&
    rows.some(
      ({ fields }, index) => index > top && fields.slice(1).some((field) => /[2-9]/.test(field)),
    );
  return (
    sides.length >= 2 &&
    !isSudokuFrame &&
    new Set(names).size === names.length &&
    sides.every((name, index) => name !== '' && name === names[index])
  );
}

function readMatrix(rows: TableRow[], builder: GraphBuilder): void {
  const [heading, ...body] = rows.slice(rows.findIndex(({ fields }) => fields.length > 2));
  const columns = heading.fields.slice(1).map((name) => builder.vertex(name));
  body.forEach(({ line, fields }, row) => {
    if (fields.length > columns.length + 1)
      throw lineError(line, 'the row is longer than the headings.');
    fields.slice(1).forEach((mark, column) => {
      if (row !== column && !/^(|0([.,]0+)?|-|no?|false)$/i.test(mark))
        builder.edge(row, column, line);
    });
  });
}

function readPairs(rows: TableRow[], builder: GraphBuilder): void {
  const top = Math.max(
    0,
    rows.findIndex(({ fields }) => fields.length > 1),
  );
  const headings = rows[top]?.fields ?? [];
  const named = [SOURCE, TARGET].map((word) => headings.findIndex((field) => word.test(field)));
  const hasHeadings = !named.includes(-1) || looksLikeHeadings(rows.slice(top), builder);
  const [from, to] = !named.includes(-1)
    ? named
    : hasHeadings
      ? nameColumns(rows.slice(top), builder)
      : [0, 1];

  for (const { line, fields } of hasHeadings ? rows.slice(top + 1) : rows) {
    const extra = hasHeadings
      ? fields[Math.max(headings.length, 2)]
      : fields.slice(2).find((field) => field !== '' && !NUMBER.test(field));
    if (extra !== undefined) {
      throw lineError(
        line,
        `${quoted(extra)} is a third name, but an edge joins two. Give each pair a row, or each column a heading.`,
      );
    }
    if (
      line === rows.at(-1)!.line &&
      /^(grand )?(total|sum)s?:?$/i.test(fields[from]) &&
      !fields[to]
    ) {
      builder.evidence.warnings.push(
        atLine(line, `left out ${quoted(fields[from])}, which is not an edge.`),
      );
      continue;
    }
    const ends = [fields[from], fields[to]].filter(Boolean).map((name) => builder.vertex(name));
    if (ends.length === 2) builder.edge(ends[0], ends[1], line);
  }
}

/** The first two columns that hold words, or else the first two. Says so if there are others. */
function nameColumns([heading, ...rows]: TableRow[], builder: GraphBuilder): number[] {
  const worded = [...heading.fields.keys()].filter((column) =>
    rows.some(({ fields }) => fields[column] && !NUMBER.test(fields[column])),
  );
  const columns = worded.length >= 2 ? worded.slice(0, 2) : [0, 1];
  if (worded.length > 2) {
    const [a, b] = columns.map((column) => quoted(heading.fields[column]));
    builder.evidence.warnings.push(
      atLine(
        heading.line,
        `joined ${a} to ${b}. To use other columns, head them Source and Target.`,
      ),
    );
  }
  return columns;
}

/** Headings are never named again, and are unlike the data. If in doubt, warns and keeps the row. */
function looksLikeHeadings([first, ...rest]: TableRow[], builder: GraphBuilder): boolean {
  const [a, b] = first?.fields ?? [];
  if (rest.length === 0 || b === undefined || NUMBER.test(a)) return false;
  const stem = (name: string): string =>
    name.replace(/[ _-]?(\d|[ab]|one|two)$/i, '').toLowerCase();
  if (rest.some(({ fields }) => fields.slice(0, 2).some((name) => name === a || name === b)))
    return false;
  const aboveNumbers = first.fields.some(
    (heading, column) =>
      !NUMBER.test(heading) && rest.every(({ fields }) => NUMBER.test(fields[column] ?? '')),
  );
  const paired =
    stem(a) !== '' &&
    stem(a) === stem(b) &&
    (/^(node|vertex|id|name)$/.test(stem(a)) ||
      !rest.some(({ fields }) => fields[0].toLowerCase().startsWith(stem(a))));
  if (aboveNumbers || paired || /\b(with|neighbou?rs?|borders)$/i.test(b)) return true;
  builder.evidence.warnings.push(
    atLine(
      first.line,
      `read ${quoted(a)} and ${quoted(b)} as an edge. If they are headings, rename them Source and Target.`,
    ),
  );
  return false;
}

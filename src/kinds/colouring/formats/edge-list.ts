import { quoted } from '../../../base/words.ts';
import { type Format } from '../../../files/format.ts';
import { atLine, contentLines, lineError, titleOf, type Line } from '../../../files/lines.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

export const EDGE_LIST_HEADING = '# Edge list';

const WORD = /"((?:[^"]|"")*)"|\S+/g;
const CONNECTORS = ['--', '-', '->', '–', '—'];
/** What tools write after an edge: a weight, or NetworkX's dictionary of attributes. */
const EDGE_DATA = /^(?:-?\d*\.?\d+(?:e[-+]?\d+)?|\{.*\})$/i;

/** One edge a line, "A B" or "A -- B". A name alone is a vertex, and "A: B C" joins A to several. */
export const edgeList: Format<Colouring> = {
  table({ text }) {
    const head = text.slice(0, 32_768);
    const lines = [...contentLines(head)].map(namesOn);
    const edges = lines.filter((names) => names && names.length > 1).length;
    const unreadable = lines.filter((names) => !names).length;
    const isSentence = lines.length === 1 && /[.!?]\s*$/.test(head);
    if (!text.startsWith(EDGE_LIST_HEADING) && (edges <= unreadable || isSentence)) return null;
    return {
      ...readEdgeList(text, headingLineOf(text)).reading('Edge list', titleOf(text)),
      tentative: true,
    };
  },
};

/** Words above a list of numbers are a title or headings, not an edge. */
function headingLineOf(text: string): number | undefined {
  if (text.startsWith(EDGE_LIST_HEADING)) return undefined;
  const lines = contentLines(text);
  const [first, second] = [lines.next().value, lines.next().value] as (Line | undefined)[];
  const isNumbers = ({ text }: Line): boolean => /^\d+\s+\d+\b/.test(text);
  return first &&
    second &&
    /^\p{L}/u.test(first.text) &&
    isNumbers(second) &&
    lines.every(isNumbers)
    ? first.number
    : undefined;
}

export function readEdgeList(text: string, headingLine?: number): GraphBuilder {
  const builder = new GraphBuilder();
  for (const line of contentLines(text)) {
    if (line.number === headingLine) {
      builder.evidence.warnings.push(
        atLine(headingLine, `took ${quoted(line.text)} for a heading, not an edge.`),
      );
      continue;
    }
    const names = namesOn(line);
    if (!names) {
      throw lineError(
        line.number,
        `${quoted(line.text)} is not an edge. Write two names, as in “A B” or “New York -- Ohio”.`,
      );
    }
    const [first, ...others] = names.map((name) => builder.vertex(name));
    for (const other of others) builder.edge(first, other, line.number);
  }
  return builder;
}

/** A vertex and those that it is joined to, or null if the line is something else. */
function namesOn({ text }: Line): string[] | null {
  const words: { name: string; bare: boolean }[] = [];
  for (const [word, inQuotes] of text.matchAll(WORD)) {
    if (word === '#' || word === '//') break;
    words.push({ name: inQuotes?.replaceAll('""', '"') ?? word, bare: inQuotes === undefined });
  }
  const names = words.map(({ name }) => name);
  if (names.includes('')) return null;

  const connector = words.findIndex(({ name, bare }) => bare && CONNECTORS.includes(name));
  if (connector >= 0) {
    const sides = [names.slice(0, connector).join(' '), names.slice(connector + 1).join(' ')];
    const hasAnother = words
      .slice(connector + 1)
      .some(({ name, bare }) => bare && CONNECTORS.includes(name));
    return sides.includes('') || hasAnother ? null : sides;
  }
  if (words[0].bare && /.:$/.test(names[0])) {
    return [names[0].slice(0, -1), ...names.slice(1).map((name) => name.replace(/(?<=.),$/, ''))];
  }
  if (words.length === 1 && words[0].bare)
    return /^(\w+)--?>?(\w+)$/.exec(names[0])?.slice(1) ?? names;
  return names.length <= 2 || EDGE_DATA.test(names.slice(2).join(' ')) ? names.slice(0, 2) : null;
}

/** Vertices are named up front only if the edges alone would lose one, or change their order. */
export function writeEdgeList({ vertices, edges }: Colouring): string {
  const names = vertices.map(({ name }) =>
    /^[\p{L}\p{N}_][\p{L}\p{N}_.']*$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`,
  );
  const mentioned = [...new Set(edges.flat())];
  const inOrder = mentioned.every((vertex, index) => vertex === index);
  const lines = edges.map(([a, b]) => `${names[a]} -- ${names[b]}`);
  return (inOrder ? lines.concat(names.slice(mentioned.length)) : names.concat(lines))
    .map((line) => `${line}\n`)
    .join('');
}

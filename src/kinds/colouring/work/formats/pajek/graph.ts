import type { InputError } from '../../../../../base/input-error.ts';
import { count, number, quoted } from '../../../../../base/words.ts';
import type { Reading } from '../../../../../files/format.ts';
import { atLine, lineError, type Line } from '../../../../../files/lines.ts';
import type { Colouring } from '../../../puzzle.ts';
import { DIRECTIONS, WEIGHTS } from '../attributes.ts';
import { GraphBuilder } from '../builder.ts';
import { isNumeral, numberedVertex } from '../fields.ts';

export const VERTICES = /^\*vertices[ \t]+(\d+)(?:[ \t]+(\d+))?[ \t]*(?:%.*)?$/is;
const FIELD = /"(?:[^"\\]|\\.)*"(?![^ \t])|"[^"]*"|[^ \t]+/gs;
const DRAWING = 'the positions, styles and other attributes';
const RELATIONS = 'which relation each edge is in';

/** One network of a Pajek file, from its "*Vertices" line on. */
export class PajekGraph {
  private readonly builder = new GraphBuilder();
  private readonly labels = new Map<number, string>();
  /** A label that two vertices share names neither. */
  private readonly labelled = new Map<string, number | undefined>();
  private readonly name?: string;
  private readonly size: number;
  /** A two-mode network has this many vertices of the first mode. Otherwise it is 0. */
  private readonly firstMode: number;
  private section: 'vertices' | 'pairs' | 'lists' | 'matrix' = 'vertices';
  private sectionLine = 0;
  private isDirected = false;
  private entries = 0;

  constructor({ number, text }: Line, name?: string) {
    const [, size, firstMode = 0] = VERTICES.exec(text) ?? [];
    if (!size || Number(firstMode) > Number(size))
      throw lineError(number, 'expected the number of vertices, as in “*Vertices 5”.');
    this.name = name;
    this.size = Number(size);
    this.firstMode = Number(firstMode);
    this.builder.numbered(this.size, 1, atLine(number, ''));
  }

  open(section: string, { number, text }: Line): void {
    this.closeMatrix();
    if (/^(?:edges|arcs|links)$/.test(section)) this.section = 'pairs';
    else if (/^(?:edges|arcs)list$/.test(section)) this.section = 'lists';
    else if (section === 'matrix') this.section = 'matrix';
    else throw lineError(number, `Fixpoint does not read Pajek’s ${quoted(text)}.`);
    if (!/^\*\w+\s*(?:$|:|%|\/\/|\d+$)/.test(text))
      throw lineError(number, `expected nothing more on the line after ${quoted(`*${section}`)}.`);
    if (/^\*\w+\s*:/.test(text)) this.builder.evidence.ignore(RELATIONS);
    this.isDirected = section.startsWith('arcs');
    this.sectionLine = number;
    this.entries = 0;
  }

  read({ number: line, text }: Line): void {
    const fields: string[] = text.match(FIELD)!;
    if (this.isDirected) this.builder.evidence.ignore(DIRECTIONS);
    if (this.section === 'vertices') this.readVertex(line, fields);
    else if (this.section === 'matrix') this.readEntries(line, fields);
    else if (this.section === 'lists') this.readList(line, fields);
    else this.readPair(line, fields);
  }

  reading(): Reading<Colouring> {
    this.closeMatrix();
    if (this.section === 'vertices')
      this.builder.evidence.warn('There is no section of edges. Is the file cut short?');
    this.builder.useLabels(this.labels);
    return this.builder.reading('Pajek network', this.name);
  }

  private readVertex(line: number, [written, field = '', ...rest]: string[]): void {
    const vertex = numberedVertex(line, written, this.size);
    if (this.labels.has(vertex)) throw lineError(line, `vertex ${written} is listed twice.`);
    const label = unquoted(field);
    this.labels.set(vertex, label);
    this.labelled.set(label, this.labelled.has(label) ? undefined : vertex);
    if (rest.length > 0) this.builder.evidence.ignore(DRAWING);
  }

  private readPair(line: number, fields: string[]): void {
    const hasRelation = /^\d+:$/.test(fields[0]);
    const [a, b, weight, ...rest] = hasRelation ? fields.slice(1) : fields;
    if (b === undefined) throw lineError(line, 'an edge needs two vertices, as in “1 2”.');
    if (rest.length > 0 && [weight, ...rest].every((field) => /^[1-9]\d*$/.test(field)))
      throw lineError(line, 'too many numbers for one edge. Lists go under “*Edgeslist”.');
    this.builder.edge(this.vertex(line, a), this.vertex(line, b), line);
    const { evidence } = this.builder;
    if (hasRelation) evidence.ignore(RELATIONS);
    if (weight !== undefined && Number(weight) !== 1) evidence.ignore(WEIGHTS);
    if (rest.length > 0) evidence.ignore(DRAWING);
  }

  /** Pajek allows a minus sign before a vertex in a list. */
  private readList(line: number, fields: string[]): void {
    const [first, ...others] = fields.map((field) =>
      this.vertex(line, field.replace(/^-(?=\d)/, '')),
    );
    for (const other of others) this.builder.edge(first, other, line);
  }

  /** A row may take several lines. The matrix of two modes has a row for each vertex of the first. */
  private readEntries(line: number, fields: string[]): void {
    const columns = this.size - this.firstMode;
    for (const field of fields) {
      if (!isNumeral(field)) throw lineError(line, `${quoted(field)} is not a number.`);
      if (this.entries === this.matrixSize) throw this.matrixMiscount(line, 'more');
      const row = Math.floor(this.entries / columns);
      const column = this.firstMode + (this.entries % columns);
      this.entries++;
      if (Number(field) !== 0) this.builder.edge(row, column, line);
      if (![0, 1].includes(Number(field))) this.builder.evidence.ignore(WEIGHTS);
    }
  }

  private closeMatrix(): void {
    if (this.section === 'matrix' && this.entries < this.matrixSize)
      throw this.matrixMiscount(this.sectionLine, number(this.entries));
  }

  private get matrixSize(): number {
    return (this.firstMode || this.size) * (this.size - this.firstMode);
  }

  private matrixMiscount(line: number, found: string): InputError {
    const needed = count(this.matrixSize, 'entry', 'entries');
    return lineError(line, `the matrix needs ${needed}, but has ${found}.`);
  }

  private vertex(line: number, field: string): number {
    const labelled = /^\d+$/.test(field) ? undefined : this.labelled.get(unquoted(field));
    return labelled ?? numberedVertex(line, field, this.size);
  }
}

export function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/s, '$1').replaceAll('\\"', '"');
}

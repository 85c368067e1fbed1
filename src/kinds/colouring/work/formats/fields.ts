import { number, quoted } from '../../../../base/words.ts';
import type { Evidence } from '../../../../files/evidence.ts';
import { isComment, lineError, linesOf, type Line } from '../../../../files/lines.ts';

/** The lines that say something, trimmed. Comments are counted as they pass. */
export function* dataLines(text: string, evidence: Evidence): Generator<Line> {
  for (const line of linesOf(text)) {
    const trimmed = line.text.trim();
    if (isComment(trimmed)) evidence.comment();
    else if (trimmed !== '') yield { number: line.number, text: trimmed };
  }
}

export function isNumeral(field: string): boolean {
  return /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(field);
}

/** The index of a vertex, in a file that numbers them from 1. */
export function numberedVertex(line: number, field: string, vertices: number): number {
  const vertex = /^\d+$/.test(field) ? Number(field) : 0;
  if (vertex >= 1 && vertex <= vertices) return vertex - 1;
  throw lineError(
    line,
    `there is no vertex ${quoted(field)}. They run from 1 to ${number(vertices)}.`,
  );
}

/** A column beside the names may say that its row does not count. */
import { count, quoted } from '../../../../../base/words.ts';
import type { TableRow } from '../../../../../files/table-row.ts';
import type { Frame } from './frame.ts';
import { measuresClash } from './headings.ts';
import { isMark, isTick } from './marks.ts';

const WITHDRAWN = /^(dropped|withdrawn|withdrew|cancell?ed|deleted|inactive|waitlist(ed)?)$/i;

/** The pairs that have a nought or a "no" under a heading such as "Shared students". */
export function deniedPairs({ headings, body, evidence }: Frame, unused: number[]): Set<TableRow> {
  const holdsMarks = (column: number): boolean =>
    body.every(({ cells }) => isMark(cells[column] ?? ''));
  const column = unused.find((each) => measuresClash(headings[each] ?? '') && holdsMarks(each));
  if (column === undefined) return new Set();
  const denied = body.filter(({ cells }) => cells[column] && !isTick(cells[column]));
  if (denied.length > 0) {
    const pairs = count(denied.length, 'pair');
    evidence.warn(
      `left out ${pairs} with no clash under ${quoted(headings[column])}.`,
      denied[0].line,
    );
  }
  return new Set(denied);
}

/** Only the organiser knows whether such a person still sits the exam. */
export function warnOfWithdrawals({ body, evidence }: Frame, unused: number[]): void {
  for (const { line, cells } of body) {
    const column = unused.find((each) => WITHDRAWN.test(cells[each] ?? ''));
    if (column === undefined) continue;
    const status = quoted(cells[column]);
    evidence.warn(
      `rows marked ${status} count like any other. Remove them if they should not.`,
      line,
    );
    return;
  }
}

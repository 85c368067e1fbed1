import { list, quoted } from '../../../../base/words.ts';
import { Doubt } from '../../../../files/doubt.ts';
import { Evidence } from '../../../../files/evidence.ts';
import type { Format, Reading } from '../../../../files/format.ts';
import { contentLines, lineError } from '../../../../files/lines.ts';
import type { TableRow } from '../../../../files/table-row.ts';
import type { Colouring } from '../../puzzle.ts';
import { graphOf } from './tables/build.ts';

const SIGNATURE = /^\[Exams:(\d+)\]$/;
const SECTION = /^\[(\w+)(?::\d+)?\]$/;

/**
 * The examination track of the 2007 International Timetabling Competition. Under "[Exams:607]", a
 * line gives an exam's length and then its students. Exams are numbered from 0.
 */
export const itcExams: Format<Colouring> = {
  signed: true,
  extensions: ['exam'],
  lines(file, { options }) {
    const [head] = contentLines(file);
    const declared = SIGNATURE.exec(head?.text ?? '')?.[1];
    if (declared === undefined) return null;

    const body: TableRow[] = [];
    const rules = new Set<string>();
    let section: string | undefined;
    for (const { number: line, text } of contentLines(file).drop(1)) {
      const heading = SECTION.exec(text)?.[1];
      if (heading) section = heading;
      else if (section) rules.add(section);
      else if (/[^\d\s,]/.test(text)) throw lineError(line, `${quoted(text)} is no exam.`);
      else body.push({ line, cells: [String(body.length), ...studentsIn(text)] });
    }
    if (body.length !== Number(declared))
      throw lineError(head.number, `${declared} exams declared, but ${body.length} listed.`);
    return withoutRules(clashesOf(body), [...rules], options.as === 'enrolments');
  },
};

function studentsIn(exam: string): string[] {
  const [, ...students] = exam.split(/[\s,]+/).filter(Boolean);
  return students;
}

function clashesOf(body: TableRow[]): Reading<Colouring> {
  const evidence = new Evidence();
  evidence.ignore('the lengths of the exams');
  const frame = { spelling: 'values', top: 0, headings: [], body, evidence } as const;
  return graphOf(frame, 'enrolments', ['name', 'key']);
}

function withoutRules(
  reading: Reading<Colouring>,
  rules: string[],
  isAsked: boolean,
): Reading<Colouring> {
  if (rules.length === 0) return reading;
  const unkept = `Fixpoint cannot keep the rules under ${list(rules.map(quoted))}.`;
  if (!isAsked)
    throw new Doubt(`${unkept} It can read the students’ clashes alone.`, [
      { options: { as: 'enrolments' }, readAs: reading.readAs },
    ]);
  reading.evidence.warn(`${unkept} The answer may break them.`);
  return reading;
}

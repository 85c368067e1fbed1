/** Whether two sets of names are one sort of thing, or people and what they take. */
import { isNumber, stemOf } from './cells.ts';
import { wordsOf } from './vocabulary.ts';

type Names = ReadonlySet<string>;

const COURSE_CODE = /^\p{L}{2,5}[ _-]?\d{3,4}\p{L}?$|^(course|exam|module)\D{0,6}\d+$/iu;
const STUDENT_CODE = /^(stud?|std|s?id|reg|roll|user)\W?\d/i;
const SUBJECT = new RegExp(
  `^(${`
  math(s|e|emati\\w+)? algebra calculus geometry stat(s|istics) logic physi(cs|k|que) chem(istry|ie)?
  bio(log\\w+)? botany zoology anatomy sciences? comput\\w+ cs informati(cs|k|que) programming algorithms
  databases? engineering mechanics electronics histo(ry|ire) geschichte geograph\\w+ geology econ(omics)?
  business accounting finance marketing law politics philosoph\\w+ psycholog\\w+ sociology religion arts?
  kunst music musi(k|que) drama design sports? pe literature english englisch french german deutsch
  spanish latin`
    .trim()
    .split(/\s+/)
    .join('|')})$`,
);

/** It is named as a subject is, or numbered as a course is. */
export function isSubject(name: string): boolean {
  return COURSE_CODE.test(name) || wordsOf(name).some((word) => SUBJECT.test(word));
}

/** At least half are. */
export function areSubjects(names: Names): boolean {
  return names.size > 0 && [...names].filter(isSubject).length * 2 >= names.size;
}

/** Several subjects on one side, and hardly any on the other. */
export function arePeopleAndSubjects(some: Names, others: Names): boolean {
  return areTakenBy(some, others) || areTakenBy(others, some);
}

export function areTakenBy(things: Names, people: Names): boolean {
  return things.size > 1 && areSubjects(things) && arePeople(people, things);
}

/** "STU101" is spelt like a course, but it is one of a series that the courses are not in. */
export function arePeople(names: Names, things: Names): boolean {
  const [stem, another] = stemsOf(names);
  const isSeries = names.size > 2 && another === undefined && !stemsOf(things).has(stem);
  const isRoll = isSeries && (names.size > 2 * things.size || areStudents(names));
  return isRoll || [...names].filter(isSubject).length * 5 < names.size;
}

export function areStudents(names: Names): boolean {
  return names.values().every((name) => STUDENT_CODE.test(name));
}

/** Some name on each side is of the same sort: a number, a code, or words in the same case. */
export function areSpeltAlike(some: Names, others: Names): boolean {
  const [stems, otherStems] = [some, others].map(stemsOf);
  const areTwoSeries = [stems, otherStems].every(({ size }) => size === 1);
  if (areTwoSeries && some.size > 1 && others.size > 1 && stems.isDisjointFrom(otherStems))
    return false;
  const [styles, otherStyles] = [some, others].map((names) => new Set(names.values().map(styleOf)));
  return !styles.isDisjointFrom(otherStyles);
}

function stemsOf(names: Names): Set<string> {
  return new Set(names.values().map(stemOf));
}

function styleOf(name: string): string {
  if (isNumber(name)) return `${name.length} digits`;
  if (/\d/.test(name)) return 'code';
  return /^\p{Ll}/u.test(name) ? 'small' : 'capital';
}

/** Enrolments as registries and organisers lay them out. */
import { expect, test } from 'vitest';
import { graphIn, read } from '../support/reading.ts';

const edgesIn = (text, options) => graphIn(text, options).join(' ');

test('the sections of a course and its teachers are no exams', () => {
  const text = [
    'Student,Course,Course/Section,Course Section First Name',
    '1,M,M 1,Art',
    '1,A,A 1,Kim',
    '2,A,A 2,Lou',
    '2,L,L 1,Lou',
  ].join('\n');
  expect(edgesIn(text)).toBe('M–A A–L');
});

test('a student’s number is no count', () => {
  expect(read('rollNum,coursesEnrolled\n71,M1 A1\n72,A1 L1').readAs).toMatch(
    /3 courses, 2 clashes/,
  );
});

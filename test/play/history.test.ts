import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { patchBetween, patched } from '../../src/base/patch.ts';
import { advanced, amended, historyOf, redone, shortened, undone } from '../../src/play/history.ts';
import { graph, ring } from '../support/puzzles.ts';

const stored = (value) => JSON.parse(JSON.stringify(value));
const item = fc.oneof(fc.integer({ min: 0, max: 2 }), fc.array(fc.nat(1), { maxLength: 2 }));
const field = fc.oneof(
  item,
  fc.constant(null),
  fc.array(item),
  fc.string({ unit: fc.constantFrom('a', 'é', '😀', '😁') }),
);
const states = fc.record({ a: field, b: field }, { requiredKeys: [], noNullPrototype: true });
const textOf = (history) => history.present.text;
const typed = (...texts) =>
  texts.reduce((history, text) => advanced(history, { text }), historyOf({ text: '' }));

test('a patch leads from any version to any other, also after it has been stored', async () => {
  await fc.assert(
    fc.property(states, states, (from, to) => {
      expect(patched(from, stored(patchBetween(from, to)))).toEqual(to);
    }),
    { numRuns: 1000 },
  );
});

test('undo and redo visit the same versions as a plain list of them', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.oneof(states, fc.constantFrom('undo', 'redo')), { minLength: 10 }),
      (actions) => {
        let history = historyOf({});
        let [versions, place] = [[{}], 0];
        for (const [step, action] of actions.entries()) {
          if (action === 'undo') [history, place] = [undone(history), Math.max(place - 1, 0)];
          else if (action === 'redo')
            [history, place] = [redone(history), Math.min(place + 1, versions.length - 1)];
          else {
            versions = [...versions.slice(0, ++place), { ...action, step }];
            history = advanced(history, versions[place]);
          }
          history = stored(history);
          expect(history.present).toEqual(versions[place]);
        }
      },
    ),
  );
});

test('an amendment is undone with the step that it amends', () => {
  const history = amended(typed('a', 'a b'), { text: 'a bc' });
  expect([history, undone(history), redone(undone(history))].map(textOf)).toEqual([
    'a bc',
    'a',
    'a bc',
  ]);
});

test('a small edit to a large puzzle makes a small step', () => {
  const before = graph(5000, ring(5000));
  const { past } = advanced(historyOf(before), {
    ...before,
    edges: before.edges.toSpliced(2500, 1),
  });
  expect(JSON.stringify(past).length).toBeLessThan(100);
});

test('a shortened history keeps the nearest steps', () => {
  const history = shortened(typed('x'.repeat(1000), 'a', 'b', 'c'), 500);
  expect(textOf(undone(undone(undone(history))))).toBe('a');
});

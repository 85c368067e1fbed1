import assert from 'node:assert/strict';
import { duration, number } from '../../src/base/words.ts';
import { LEVELS } from '../../src/kinds/levels.ts';
import { moveFor } from '../../src/play/game.ts';
import { UNMARKED } from '../../src/play/marks.ts';
import { makerOf } from '../../src/tasks/generate.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { tutorFor } from '../../src/tasks/tutor.ts';
import { span } from '../support/brute-force.ts';
import { corpusLines } from '../support/corpus.ts';
import { sudoku } from '../support/puzzles.ts';
import { casesFor, passes, TECHNIQUES } from '../support/reglib.ts';
import { median, percentile, report, timed } from './figures.ts';

/** Plays a puzzle as the app does, one hint at a time, and checks each against the solution. */
function playByHints(puzzle) {
  const { solution } = solvePuzzle(puzzle, { propagation: 'global' });
  const marks = Array(81).fill(UNMARKED);
  const hints = [];
  for (let tutor; ;) {
    const { result, ms } = timed(() => (tutor ??= tutorFor(puzzle)).hint(marks, 'everything'));
    if (result.type === 'solved') return hints;
    const { place, remove, choice, walk } = result.step;
    assert.ok(
      !choice &&
        place.every(([cell, digit]) => solution[cell] === digit) &&
        remove.every(([cell, digit]) => solution[cell] !== digit),
    );
    for (const [cell, own] of moveFor(result.step, marks).changes) marks[cell] = own;
    hints.push({ ms, lines: walk?.length });
  }
}

export function hints() {
  for (const file of ['easy50', 'top95', 'hard375']) {
    const puzzles = corpusLines(`sudoku/${file}.txt`);
    const all = puzzles.flatMap((line) => playByHints(sudoku(line)));
    const [waits, lengths] = [all.map(({ ms }) => ms), all.flatMap(({ lines }) => lines ?? [])];
    const refutations =
      lengths.length > 0
        ? `; refutations of median ${median(lengths)} lines, longest ${number(Math.max(...lengths))}`
        : '';
    const figure = `all ${puzzles.length} finished; 95% of hints within ${duration(percentile(waits, 0.95))}, slowest ${duration(Math.max(...waits))}${refutations}`;
    report(
      `Hints on ${file}`,
      figure,
      ...(file === 'top95' ? ['95% within 50 ms', percentile(waits, 0.95) <= 50] : []),
    );
  }
  const cases = Object.keys(TECHNIQUES).flatMap(casesFor);
  report(
    'HoDoKu’s cases for the named techniques',
    `${cases.filter(passes).length} of ${cases.length}`,
    'all',
    cases.every(passes),
  );
}

export function generating() {
  const waits = LEVELS.map((level) =>
    span(1, 20).map((seed) => timed(() => makerOf('sudoku').generate({ size: 9, level, seed })).ms),
  );
  const slowest = Math.max(...waits.flat());
  report(
    'Generating a sudoku, 20 of each level',
    `median ${duration(median(waits.flat()))}, slowest ${duration(slowest)}`,
    'about 2 s',
    slowest < 2000,
  );
}

import { describe, expect, test } from 'vitest';
import { unlessColliding } from '../../src/base/merging.ts';
import { mergedEdits } from '../../src/kinds/edits.ts';
import { marksAt, mergedGame, newGame, withMove } from '../../src/play/game.ts';
import { advanced, historyOf, undone } from '../../src/play/history.ts';
import { UNMARKED } from '../../src/play/marks.ts';
import { graph, queens, sudoku } from '../support/puzzles.ts';

const grid = (start) => sudoku(start.padEnd(16, '.'));
const caged = (...cages) => ({ ...grid(''), cages: cages.map((cells) => ({ cells, sum: 3 })) });
const model = (source) => ({ kind: 'model', source });
const [AB, BC, AC] = [
  [0, 1],
  [1, 2],
  [0, 2],
];
const [CORNER, MIDDLE] = [
  [1, 1],
  [2, 3],
];

function merge(start, ...ends) {
  const base = historyOf(start);
  const [mine, theirs] = ends.map((end) => advanced(base, end));
  return mergedEdits({ base, mine, theirs });
}

describe('two edits', () => {
  test.each([
    ['digits in different cells', grid('1'), grid('12'), grid('..3'), grid('.23')],
    ['the same digit twice', grid(''), grid('12'), grid('1.3'), grid('123')],
    ['cages apart', grid(''), caged([0, 1]), caged([2, 3]), caged([2, 3], [0, 1])],
    [
      'a queen and a block',
      queens(4),
      queens(4, [CORNER]),
      queens(4, [], [MIDDLE]),
      queens(4, [CORNER], [MIDDLE]),
    ],
    [
      'an edge added and one removed',
      graph(3, [AB]),
      graph(3, [AB, BC]),
      graph(3, [AC]),
      graph(3, [AC, BC]),
    ],
    ['an edge and the goal', graph(3, []), graph(3, [AB]), graph(3, [], 2), graph(3, [AB], 2)],
  ])('merge: %s', (_, base, mine, theirs, both) => {
    const history = merge(base, mine, theirs);
    expect(history.present).toEqual(both);
    expect(undone(history).present).toEqual(theirs);
  });

  test.each([
    ['two digits in one cell', grid(''), grid('1'), grid('2')],
    ['cages that overlap', grid(''), caged([0, 1]), caged([1, 2])],
    ['a queen on a blocked square', queens(4), queens(4, [CORNER]), queens(4, [], [CORNER])],
    ['a queen on a board that shrank', queens(4), queens(4, [MIDDLE]), queens(2)],
    ['an edge to a deleted vertex', graph(3, []), graph(3, [BC]), graph(2, [])],
    ['two texts', model(''), model('var 1..2: x;'), model('var 1..2: y;')],
  ])('collide: %s', (_, base, mine, theirs) => {
    expect([merge(base, mine, theirs), merge(base, theirs, mine)]).toEqual([undefined, undefined]);
  });
});

describe('two games', () => {
  const entered = (game, variable, value) =>
    withMove(game, { changes: [[variable, { ...UNMARKED, value }]] });
  const base = entered(newGame(3), 0, 1);
  const merged = (mine, theirs) => unlessColliding(() => mergedGame({ base, mine, theirs }));

  test('that went on in different places are played one after the other', () => {
    const game = merged(entered(base, 1, 2), entered(base, 2, 3));
    expect(marksAt(game, game.cursor).map(({ value }) => value)).toEqual([1, 2, 3]);
  });

  test('collide over one cell, and when one took back a move that the other built on', () => {
    expect(merged(entered(base, 1, 2), entered(base, 1, 3))).toBeUndefined();
    expect(merged(entered(base, 1, 2), { ...base, cursor: 0 })).toBeUndefined();
  });
});

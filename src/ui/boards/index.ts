import type { KindName, Puzzle, PuzzleOf } from '../../kinds/index.ts';
import { colouringView } from './colouring/index.ts';
import type { KindView } from './kind-view.ts';
import { queensView } from './queens/index.ts';
import { sudokuView } from './sudoku/index.ts';
import { typedView } from './typed/index.ts';

export const KIND_VIEWS: { [Name in KindName]: KindView<PuzzleOf<Name>> } = {
  sudoku: sudokuView,
  queens: queensView,
  colouring: colouringView,
  model: typedView,
};

export function viewOf(puzzle: Puzzle): KindView<Puzzle> {
  return KIND_VIEWS[puzzle.kind] as unknown as KindView<Puzzle>;
}

import Grid from '@lucide/svelte/icons/grid-3x3';
import { type Sudoku, blankSudoku } from '../../../kinds/sudoku/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import SudokuBoard from './SudokuBoard.svelte';
import SudokuEditor from './SudokuEditor.svelte';

export const sudokuView: KindView<Sudoku> = {
  title: 'Sudoku',
  description: 'Each digit once in every row, column and box.',
  icon: Grid,
  blanks: [
    { label: '9×9', name: 'New sudoku', puzzle: blankSudoku(9) },
    { label: '4×4', name: 'New sudoku', puzzle: blankSudoku(4) },
  ],
  keys: [
    ['Arrows', 'Move'],
    ['1 to 9', 'Enter a digit'],
    ['Delete', 'Erase'],
    ['Space', 'Next cell, in Edit'],
  ],
  Board: SudokuBoard,
  Editor: SudokuEditor,
};

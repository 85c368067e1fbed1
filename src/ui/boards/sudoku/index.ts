import Grid from '@lucide/svelte/icons/grid-3x3';
import { capitalised } from '../../../base/words.ts';
import { LEVELS } from '../../../kinds/levels.ts';
import { blankSudoku, type Sudoku } from '../../../kinds/sudoku/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import SudokuBoard from './SudokuBoard.svelte';
import SudokuEditor from './SudokuEditor.svelte';
import SudokuPlayer from './SudokuPlayer.svelte';

export const sudokuView: KindView<Sudoku> = {
  title: 'Sudoku',
  description: 'Each digit once in every row, column and box. Draw cages for a killer.',
  icon: Grid,
  blanks: [
    { label: '9×9', name: 'New sudoku', puzzle: blankSudoku(9) },
    { label: '4×4', name: 'New sudoku', puzzle: blankSudoku(4) },
  ],
  orders: [
    ...LEVELS.map((level) => ({
      label: capitalised(level),
      name: `${capitalised(level)} sudoku`,
      size: 9,
      level,
    })),
    { label: 'Tiny 4×4', name: 'Tiny sudoku', size: 4 },
  ],
  keys: [
    ['Arrows', 'Move'],
    ['1 to 9', 'Enter a digit'],
    ['Shift+digit', 'Pencil mark, in Play'],
    ['Delete', 'Erase'],
    ['Space', 'Next cell, or add it to a cage'],
    ['Enter', 'Make the cage'],
  ],
  Board: SudokuBoard,
  Player: SudokuPlayer,
  Editor: SudokuEditor,
};

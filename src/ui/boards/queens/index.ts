import Crown from '@lucide/svelte/icons/crown';
import { type Queens, blankQueens } from '../../../kinds/queens/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import QueensBoard from './QueensBoard.svelte';
import QueensEditor from './QueensEditor.svelte';

export const queensView: KindView<Queens> = {
  title: 'Queens',
  description: 'Place n queens so that none attacks another.',
  icon: Crown,
  blanks: [{ label: 'Empty board', name: 'New queens', puzzle: blankQueens() }],
  keys: [
    ['Arrows', 'Move'],
    ['Q or Space', 'Place or lift a queen'],
    ['X', 'Block or cross out a square'],
    ['Delete', 'Clear a square'],
  ],
  Board: QueensBoard,
  Editor: QueensEditor,
};

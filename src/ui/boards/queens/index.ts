import Crown from '@lucide/svelte/icons/crown';
import { blankQueens, type Queens } from '../../../kinds/queens/puzzle.ts';
import { later } from '../../parts/later.svelte.ts';
import type { KindView } from '../kind-view.ts';

const QueensBoard = later(() => import('./QueensBoard.svelte'));
const QueensEditor = later(() => import('./QueensEditor.svelte'));
const QueensPlayer = later(() => import('./QueensPlayer.svelte'));

export const queensView: KindView<Queens> = {
  title: 'Queens',
  description: 'Place n queens so that none attacks another.',
  icon: Crown,
  blanks: [{ label: 'Empty board', name: 'New queens', puzzle: blankQueens() }],
  orders: [6, 8, 10, 12].map((size) => ({
    label: `${size} queens`,
    name: `Complete ${size} queens`,
    size,
  })),
  keys: [
    ['Arrows', 'Move'],
    ['Q or Space', 'Place or lift a queen'],
    ['X', 'Block or cross out a square'],
    ['Delete', 'Clear a square'],
  ],
  raceLimit: ({ size }) => (size <= 12 ? 'all' : 1),
  Board: QueensBoard,
  Player: QueensPlayer,
  Editor: QueensEditor,
};

import Braces from '@lucide/svelte/icons/braces';
import { examplePuzzle, type TypedPuzzle } from '../../../kinds/typed/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import TypedBoard from './TypedBoard.svelte';
import TypedEditor from './TypedEditor.svelte';
import TypedPlayer from './TypedPlayer.svelte';

export const typedView: KindView<TypedPuzzle> = {
  title: 'Model',
  description: 'Type variables and constraints, in a subset of MiniZinc.',
  icon: Braces,
  blanks: [{ label: 'Small example', name: 'New model', puzzle: examplePuzzle() }],
  orders: [],
  keys: [],
  Board: TypedBoard,
  Editor: TypedEditor,
  Player: TypedPlayer,
};

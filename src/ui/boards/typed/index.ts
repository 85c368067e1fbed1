import Braces from '@lucide/svelte/icons/braces';
import { exampleModel, optimises, type TypedModel } from '../../../kinds/typed/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import ModelBoard from './TypedBoard.svelte';
import ModelEditor from './TypedEditor.svelte';
import ModelPlayer from './TypedPlayer.svelte';

export const modelView: KindView<TypedModel> = {
  title: 'Model',
  description: 'Type variables and constraints, in a subset of MiniZinc.',
  icon: Braces,
  blanks: [{ label: 'Small example', name: 'New model', puzzle: exampleModel() }],
  orders: [],
  keys: [],
  Board: ModelBoard,
  Editor: ModelEditor,
  Player: ModelPlayer,
  optimises: ({ source }) => optimises(source),
};

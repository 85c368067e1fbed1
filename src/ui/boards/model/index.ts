import Braces from '@lucide/svelte/icons/braces';
import { exampleModel, optimises, type TypedModel } from '../../../kinds/model/puzzle.ts';
import type { KindView } from '../kind-view.ts';
import ModelBoard from './ModelBoard.svelte';
import ModelEditor from './ModelEditor.svelte';
import ModelPlayer from './ModelPlayer.svelte';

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

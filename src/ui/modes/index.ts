import type { Component } from 'svelte';
import { later } from '../parts/later.svelte.ts';
import type { Mode } from '../state/app.svelte.ts';
import type { OpenPuzzle } from '../state/open-puzzle.svelte.ts';
import EditMode from './edit/EditMode.svelte';
import PlayMode from './play/PlayMode.svelte';

const CompareMode = later(() => import('./compare/CompareMode.svelte'));
const SolveMode = later(() => import('./solve/SolveMode.svelte'));

interface ModeView {
  readonly label: string;
  readonly purpose: string;
  readonly View: Component<{ open: OpenPuzzle }>;
}

export const MODES: Record<Mode, ModeView> = {
  edit: { label: 'Edit', purpose: 'Enter or change the puzzle', View: EditMode },
  play: { label: 'Play', purpose: 'Solve it by hand, with hints', View: PlayMode },
  solve: { label: 'Solve', purpose: 'Run the solver, and watch it search', View: SolveMode },
  compare: {
    label: 'Compare',
    purpose: 'Race solver settings against each other',
    View: CompareMode,
  },
};

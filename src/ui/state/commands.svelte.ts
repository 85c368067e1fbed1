import { SvelteMap } from 'svelte/reactivity';
import { COMMANDS, type CommandName } from '../../contract/commands.ts';
import { commandFor, isTyping } from './keys.ts';
import { attempt } from './toasts.svelte.ts';

export interface Action {
  run(): unknown;
  enabled?(): boolean;
}

const actions = new SvelteMap<CommandName, Action>();

/** Gives commands their meaning for as long as the calling component is shown. */
export function provide(provided: Partial<Record<CommandName, Action>>): void {
  const entries = Object.entries(provided) as [CommandName, Action][];
  $effect(() => {
    for (const [name, action] of entries) actions.set(name, action);
    return () => {
      for (const [name, action] of entries) if (actions.get(name) === action) actions.delete(name);
    };
  });
}

export function isEnabled(name: CommandName): boolean {
  const action = actions.get(name);
  return action !== undefined && (action.enabled?.() ?? true);
}

export function runCommand(name: CommandName): void {
  if (isEnabled(name)) void attempt(() => actions.get(name)?.run());
}

/** A field undoes its own typing, unless its text is the puzzle. */
function belongsToTextField(name: CommandName): boolean {
  const field = document.activeElement;
  return (
    (name === 'undo' || name === 'redo') && isTyping(field) && !field?.closest('[data-puzzle-text]')
  );
}

function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

export function runFromMenu(name: CommandName): void {
  if (belongsToTextField(name)) document.execCommand(name);
  else if (!isDialogOpen()) runCommand(name);
}

export function runFromKeyboard(event: KeyboardEvent): void {
  const name = commandFor(event);
  if (!name || event.defaultPrevented || isDialogOpen() || belongsToTextField(name)) return;
  const isPlainKey = !/^(CmdOrCtrl|F\d)/.test(COMMANDS[name].keys ?? '');
  if (
    isPlainKey &&
    (isTyping(event.target) || event.target instanceof HTMLSelectElement || !isEnabled(name))
  )
    return;
  event.preventDefault();
  runCommand(name);
}

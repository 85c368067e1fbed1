<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../base/input-error.ts';
  import { withVertexRenamed } from '../../../kinds/colouring/edits.ts';
  import { givenColours, paletteOf } from '../../../kinds/colouring/palette.ts';
  import type { Colouring } from '../../../kinds/colouring/puzzle.ts';
  import Field from '../../parts/Field.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import Swatches from './Swatches.svelte';

  interface Props {
    open: OpenPuzzle<Colouring>;
    index: number;
    oncolour: (colour: number) => void;
  }

  const FEWEST_SWATCHES = 5;

  const { open, index: chosen, oncolour }: Props = $props();
  // A click on another vertex selects it before this field hears that it was left.
  const index = untrack(() => chosen);
  const { puzzle } = $derived(open);
  const vertex = $derived(puzzle.vertices[index]);
  // Always one colour more than is in use, so that any number can be reached.
  const colours = $derived(
    paletteOf(puzzle, Math.max(FEWEST_SWATCHES, givenColours(puzzle).length + 1)).sort(
      (a, b) => a - b,
    ),
  );
  let error = $state<string>();
  let nameField: HTMLInputElement;

  export function rename(): void {
    nameField.select();
  }

  function commit(): void {
    try {
      if (nameField.value !== vertex.name)
        open.edit(withVertexRenamed(puzzle, index, nameField.value));
      error = undefined;
    } catch (fault) {
      error = messageOf(fault);
    }
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key !== 'Enter' && key !== 'Escape') return;
    if (key === 'Escape') nameField.value = vertex.name;
    commit();
    if (!error) document.querySelector<HTMLElement>('main .board')?.focus();
  }
</script>

<Field label="Name" {error}>
  {#snippet children(control)}
    <input {...control} value={vertex.name} bind:this={nameField} onchange={commit} {onkeydown} />
  {/snippet}
</Field>
<Swatches {colours} current={vertex.given} onchoose={oncolour} />

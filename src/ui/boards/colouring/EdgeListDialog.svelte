<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../base/input-error.ts';
  import { withStructureOf } from '../../../kinds/colouring/edits.ts';
  import { readEdgeList, writeEdgeList } from '../../../kinds/colouring/formats/edge-list.ts';
  import type { Colouring } from '../../../kinds/colouring/puzzle.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';

  const { open, onclose }: { open: OpenPuzzle<Colouring>; onclose: () => void } = $props();
  const original = untrack(() => writeEdgeList(open.puzzle));
  let text = $state(original);
  let error = $state<string>();

  function apply(): void {
    try {
      const builder = readEdgeList(text);
      open.edit(withStructureOf(open.puzzle, builder.graph));
      for (const warning of builder.reading('').evidence.warnings) toasts.show({ text: warning });
      onclose();
    } catch (fault) {
      error = messageOf(fault);
    }
  }
</script>

<Dialog title="Edit as an edge list" insistent={text !== original} {onclose}>
  <p class="soft">One edge a line, as in “Maths -- Art history”. A name on its own is a vertex.</p>
  <textarea aria-label="Edge list" rows="16" spellcheck="false" wrap="off" bind:value={text}
  ></textarea>
  {#if error}<p class="message bad" role="alert">{error}</p>{/if}
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" onclick={apply}>Apply</button>
  {/snippet}
</Dialog>

<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '../../../base/input-error.ts';
  import { writeEdgeList } from '../../../kinds/colouring/edge-lines.ts';
  import { withStructureOf } from '../../../kinds/colouring/edits.ts';
  import type { Colouring } from '../../../kinds/colouring/puzzle.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import { JobSlot } from '../../state/backend.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';

  const { open, onclose }: { open: OpenPuzzle<Colouring>; onclose: () => void } = $props();
  const original = untrack(() => writeEdgeList(open.puzzle));
  let text = $state(original);
  let error = $state<string>();
  const slot = new JobSlot();
  $effect(() => () => slot.abandon());

  async function apply(): Promise<void> {
    try {
      const read = await slot.run('readEdgeList', { text });
      if (!read) return;
      open.edit(withStructureOf(open.puzzle, read.graph));
      for (const warning of read.warnings) toasts.show({ text: warning });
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

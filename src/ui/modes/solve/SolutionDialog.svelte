<script lang="ts">
  import type { Puzzle } from '../../../kinds/index.ts';
  import type { WrittenSolution } from '../../../tasks/write.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import { download, downloadCsv } from '../../parts/download.ts';
  import TextSheet from '../../parts/TextSheet.svelte';
  import { JobSlot } from '../../state/backend.ts';
  import { attempt } from '../../state/toasts.svelte.ts';

  const {
    name,
    puzzle,
    solution,
    onclose,
  }: { name: string; puzzle: Puzzle; solution: number[]; onclose: () => void } = $props();
  const slot = new JobSlot();
  let written = $state.raw<WrittenSolution>();
  let sheet = $state<TextSheet>();
  let copied = $state(false);

  function copy(): void {
    sheet?.copy();
    copied = true;
  }

  $effect(() => {
    const request = { puzzle, solution };
    void attempt(async () => (written = await slot.run('writeSolution', request)));
    return () => slot.abandon();
  });
</script>

<Dialog title="Solution: {name}" width="38rem" {onclose}>
  <TextSheet label="The solution" text={written?.text ?? ''} bind:this={sheet} />
  {#snippet actions()}
    <button disabled={!written} onclick={copy}>{copied ? 'Copied' : 'Copy'}</button>
    {#if written}
      {@const { text, table, timetable } = written}
      {#if table}
        <button class:primary={!timetable} onclick={() => downloadCsv(`${name} solution`, table)}>
          Save as CSV
        </button>
      {:else}
        <button class="primary" onclick={() => download(`${name} solution.txt`, text)}>Save</button>
      {/if}
      {#if timetable}
        <button class="primary" onclick={() => downloadCsv(`${name} timetable`, timetable)}>
          Save timetable
        </button>
      {/if}
    {/if}
  {/snippet}
</Dialog>

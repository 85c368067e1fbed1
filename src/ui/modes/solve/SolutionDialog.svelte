<script lang="ts">
  import { tableCsv } from '../../../files/csv.ts';
  import { kindOf, type Puzzle } from '../../../kinds/index.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import { download, downloadCsv } from '../../parts/download.ts';
  import TextSheet from '../../parts/TextSheet.svelte';

  const {
    name,
    puzzle,
    solution,
    onclose,
  }: { name: string; puzzle: Puzzle; solution: number[]; onclose: () => void } = $props();
  const kind = $derived(kindOf(puzzle));
  const text = $derived(`${kind.draw(puzzle, solution).join('\n')}\n`);
  let sheet = $state<TextSheet>();
  let copied = $state(false);

  function copy(): void {
    sheet?.copy();
    copied = true;
  }

  function save(): void {
    const rows = kind.tabulate?.(puzzle, solution);
    if (rows) downloadCsv(`${name} solution`, tableCsv(rows));
    else download(`${name} solution.txt`, text);
  }

  function saveTimetable(): void {
    downloadCsv(`${name} timetable`, tableCsv(kind.timetable!(puzzle, solution)));
  }
</script>

<Dialog title="Solution: {name}" width="38rem" {onclose}>
  <TextSheet label="The solution" {text} bind:this={sheet} />
  {#snippet actions()}
    <button onclick={copy}>{copied ? 'Copied' : 'Copy'}</button>
    <button class:primary={!kind.timetable} onclick={save}>
      {kind.tabulate ? 'Save as CSV' : 'Save'}
    </button>
    {#if kind.timetable}<button class="primary" onclick={saveTimetable}>Save timetable</button>{/if}
  {/snippet}
</Dialog>

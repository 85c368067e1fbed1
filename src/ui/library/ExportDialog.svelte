<script lang="ts">
  import { onMount } from 'svelte';
  import { messageOf } from '../../base/input-error.ts';
  import type { WriterEntry, Written } from '../../tasks/write.ts';
  import Checkbox from '../parts/Checkbox.svelte';
  import CommandButton from '../parts/CommandButton.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { download, downloadCsv, downloadPicture, svgUrl } from '../parts/download.ts';
  import Segmented from '../parts/Segmented.svelte';
  import TextSheet from '../parts/TextSheet.svelte';
  import { api, JobSlot } from '../state/backend.ts';
  import type { OpenPuzzle } from '../state/open-puzzle.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { printPicture } from './printing.ts';

  const { open, onclose }: { open: OpenPuzzle; onclose: () => void } = $props();
  const { puzzle, name } = $derived(open);
  const slot = new JobSlot();
  let writers = $state.raw<WriterEntry[]>([]);
  /** At first, a format that loses nothing. */
  let format = $derived(writers.find(({ isWhole }) => isWhole)?.format ?? '');
  let solved = $state(false);
  let written = $state.raw<Written>();
  let error = $state<string>();
  let copied = $state(false);
  let sheet = $state<TextSheet>();
  const isPicture = $derived(format === 'svg');

  onMount(() => attempt(async () => (writers = await api.listWriters({ puzzle }))));

  $effect(() => {
    if (format === '') return undefined;
    written = error = undefined;
    copied = false;
    slot.run('write', { puzzle, name, format, solved: isPicture && solved }).then(
      (reply) => (written = reply ?? written),
      (fault: unknown) => (error = messageOf(fault)),
    );
    return () => slot.abandon();
  });

  function copy(): void {
    sheet?.copy();
    copied = true;
  }

  function save(): void {
    const { extension } = writers.find((writer) => writer.format === format)!;
    if (extension === 'csv') downloadCsv(name, written!.text);
    else download(`${name}.${extension}`, written!.text);
  }
</script>

<Dialog title="Export: {name}" width="42rem" {onclose}>
  <Segmented
    label="Format"
    options={writers.map(({ format: value, label }) => ({ value, label }))}
    value={format}
    onchange={(value) => (format = value)}
  />
  <div class="preview">
    {#if error}
      <p class="message bad" role="alert">{error}</p>
    {:else if written && isPicture}
      <img src={svgUrl(written.text)} alt="The board" />
    {:else if written}
      <TextSheet label="Exported text" text={written.text} bind:this={sheet} />
    {/if}
  </div>
  <div class="note row spread">
    {#if isPicture}<Checkbox
        label="With a solution"
        checked={solved}
        onchange={(checked) => (solved = checked)}
      />{/if}
    {#if written?.warning}<p class="tag warning" role="status">{written.warning}</p>{/if}
  </div>
  {#snippet actions()}
    <span class="grow">
      <CommandButton name="exportLibrary" text="Export the whole library" class="link" />
    </span>
    {#if isPicture}
      <button disabled={!written} onclick={() => attempt(() => printPicture(name, written!.text))}>
        Print
      </button>
      <button
        disabled={!written}
        onclick={() => attempt(() => downloadPicture(name, written!.text, 'png'))}
      >
        Save PNG
      </button>
    {:else}
      <button disabled={!written} onclick={copy}>{copied ? 'Copied' : 'Copy'}</button>
    {/if}
    <button class="primary" disabled={!written} onclick={save}>
      {isPicture ? 'Save SVG' : 'Save'}
    </button>
  {/snippet}
</Dialog>

<style>
  .preview {
    flex: none;
    height: 20rem;
  }

  img {
    display: block;
    max-width: 100%;
    height: 100%;
    margin: auto;
    object-fit: contain;
  }

  .note {
    min-height: 1.4rem;
  }
</style>

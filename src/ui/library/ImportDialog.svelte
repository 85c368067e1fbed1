<script lang="ts">
  import { tick } from 'svelte';
  import { count, number } from '../../base/words.ts';
  import type { KindName } from '../../kinds/index.ts';
  import { KIND_VIEWS, viewOf } from '../boards/index.ts';
  import Dialog from '../parts/Dialog.svelte';
  import { attempt } from '../state/toasts.svelte.ts';
  import { importer, type Pending } from './importer.svelte.ts';

  const LISTED = 50;

  const { pending }: { pending: Pending } = $props();
  const { file, kind, preview, error, progress } = $derived(pending);
  const fresh = $derived(preview ? preview.total - preview.duplicates : 0);
  const close = (): Promise<void> => attempt(() => importer.next());

  /** So that Enter imports. Someone who is choosing a kind keeps the focus there. */
  function focusWhenReady(button: HTMLButtonElement): void {
    if (preview && !kind) void tick().then(() => button.focus());
  }
</script>

{#snippet notes(heading: string, lines: string[], className: string)}
  {#if lines.length > 0}
    <div class="message {className}">
      <strong>{heading}</strong>
      {#each lines.slice(0, LISTED) as line, index (index)}<p>{line}</p>{/each}
      {#if lines.length > LISTED}<p>And {number(lines.length - LISTED)} more.</p>{/if}
    </div>
  {/if}
{/snippet}

<Dialog title="Import: {file.name}" width="38rem" onclose={close}>
  {#if error}
    <p class="message bad" role="alert">{error}</p>
    <p class="soft">Nothing has been changed.</p>
  {:else if preview}
    <p role="status">
      Found {count(preview.total, 'puzzle')}.
      {#if preview.duplicates > 0}
        {preview.total === 1
          ? 'It is'
          : `${number(preview.duplicates)} ${preview.duplicates === 1 ? 'is' : 'are'}`}
        already in your library, and will not be added again.
      {/if}
    </p>
    <div class="sample" class:single={preview.total === 1}>
      {#each preview.sample as { name, puzzle, summary }, index (index)}
        {@const { Board } = viewOf(puzzle)}
        <figure>
          <div class="small-board" inert><Board {puzzle} /></div>
          <figcaption>
            <p class="clipped">{name}</p>
            <p class="soft clipped">{summary}</p>
          </figcaption>
        </figure>
      {/each}
    </div>
    {@render notes(count(preview.warnings.length, 'warning'), preview.warnings, '')}
    {@render notes(`${number(preview.problems.length)} left out`, preview.problems, 'bad')}
  {:else}
    <p class="soft" role="status">Reading…</p>
  {/if}

  {#snippet actions()}
    {#if progress === undefined}
      <select
        aria-label="Read as"
        value={kind ?? ''}
        onchange={(event) =>
          importer.read(file, (event.currentTarget.value || undefined) as KindName | undefined)}
      >
        <option value="">Detect the kind</option>
        {#each Object.entries(KIND_VIEWS) as [name, { title }] (name)}<option value={name}>
            Read as {title.toLowerCase()}
          </option>{/each}
      </select>
    {:else}
      <progress class="grow" aria-label="Importing" value={progress}></progress>
    {/if}
    <button onclick={close}>Cancel</button>
    <button
      class="primary"
      disabled={!preview || progress !== undefined}
      onclick={() => importer.confirm()}
      {@attach focusWhenReady}
    >
      {preview && fresh === 0 ? 'Open' : fresh > 1 ? `Import ${number(fresh)}` : 'Import'}
    </button>
  {/snippet}
</Dialog>

<style>
  .sample {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 1rem;
    text-align: center;
  }

  .single {
    grid-template-columns: 20rem;
    justify-content: center;
  }

  figcaption {
    margin-top: 0.4rem;
  }

  select {
    width: auto !important;
    margin-right: auto;
  }
</style>

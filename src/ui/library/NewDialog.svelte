<script lang="ts">
  import { KIND_VIEWS } from '../boards/index.ts';
  import type { Blank } from '../boards/kind-view.ts';
  import Dialog from '../parts/Dialog.svelte';
  import { app } from '../state/app.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  function create({ name, puzzle }: Blank): void {
    onclose();
    void attempt(() => app.create(name, puzzle));
  }
</script>

<Dialog title="New puzzle" width="40rem" {onclose}>
  {#each Object.values(KIND_VIEWS) as { title, description, icon: Icon, blanks } (title)}
    <div class="kind row" role="group" aria-label={title}>
      <Icon aria-hidden="true" />
      <div class="grow">
        <h3>{title}</h3>
        <p class="soft">{description}</p>
      </div>
      {#each blanks as blank (blank.label)}
        <button onclick={() => create(blank)}>{blank.label}</button>
      {/each}
    </div>
  {/each}
</Dialog>

<style>
  .kind {
    padding: 0.9rem 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .kind > :global(.lucide) {
    width: 1.5rem;
    height: 1.5rem;
    margin-right: 0.4rem;
    color: var(--accent);
  }

  h3 {
    font-size: var(--text);
    font-weight: 620;
  }
</style>

<!-- Whatever stands between the person's work and the library, and what they can do about it. -->
<script lang="ts">
  import { saveKeepsake } from '../library/keepsake.ts';
  import { app } from '../state/app.svelte.ts';
  import { connection } from '../state/connection.svelte.ts';
  import { saving } from '../state/saving.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const { open } = $derived(app);
</script>

{#snippet keepsake()}
  {#if open}<button onclick={() => saveKeepsake(open)}>Save to a file</button>{/if}
{/snippet}

{#if app.notice}<p class="message banner" role="alert">{app.notice}</p>{/if}
{#if connection.isLost}
  {@const isUnsaved = saving.state.status !== 'saved'}
  <div class="message banner row spread" class:bad={isUnsaved} role="alert">
    <p>
      Fixpoint is not answering.
      {#if isUnsaved}
        Your latest changes will be saved if it comes back. If it has stopped, save them to a file,
        start it again, and import that file.
      {:else}
        Your work so far is saved. If it has stopped, start it again and open the address that it
        prints.
      {/if}
    </p>
    {@render keepsake()}
  </div>
{:else if saving.state.status === 'failed'}
  <div class="message bad banner row spread" role="alert">
    <p>
      Not saved. {saving.state.message} Your work stays on screen, and saving is tried again every few
      seconds.
    </p>
    {@render keepsake()}
  </div>
{:else if open?.isDeleted}
  <div class="message banner row spread" role="alert">
    <p>This puzzle was deleted in another window. Changing it brings it back.</p>
    <button onclick={() => attempt(() => app.restore(open.id))}>Restore</button>
  </div>
{/if}

<style>
  .banner {
    gap: 1rem;
    padding-inline: 1.5rem;
    border-radius: 0;
  }

  button {
    flex: none;
    min-height: 1.875rem;
    color: var(--ink);
  }
</style>

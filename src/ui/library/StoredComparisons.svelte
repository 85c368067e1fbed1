<script lang="ts">
  import type { ComparisonEntry } from '../../contract/comparison.ts';
  import ComparisonList from '../modes/compare/ComparisonList.svelte';
  import { CompareSession } from '../modes/compare/session.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { api } from '../state/backend.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { listing } from './listing.svelte.ts';

  const { search }: { search: string } = $props();
  let entries = $state.raw<ComparisonEntry[]>();
  const matching = $derived(
    entries?.filter(({ title, verdict }) =>
      `${title} ${verdict}`.toLowerCase().includes(search.toLowerCase()),
    ),
  );

  $effect(() => {
    // Reading the listing makes this follow each of its refreshes.
    void listing.at(0);
    void attempt(async () => (entries = await api.listComparisons({})));
  });

  async function reopen({ id, puzzleId }: ComparisonEntry): Promise<void> {
    await app.openPuzzle(puzzleId);
    app.mode = 'compare';
    await app.open?.session(CompareSession).reopen(id);
  }
</script>

<div>
  {#if matching?.length}
    <ComparisonList entries={matching} onchoose={(entry) => attempt(() => reopen(entry))} />
  {:else if matching}
    <p class="soft">No comparison to show. Each race in Compare is kept here.</p>
  {/if}
</div>

<style>
  div {
    flex: 1;
    padding: 0.25rem 1.1rem;
    overflow: hidden auto;
  }
</style>

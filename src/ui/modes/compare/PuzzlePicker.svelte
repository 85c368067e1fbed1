<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { LIMITS } from '../../../base/limits.ts';
  import { count } from '../../../base/words.ts';
  import type { Entry } from '../../../contract/records.ts';
  import type { KindName } from '../../../kinds/index.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import { api } from '../../state/backend.ts';
  import { attempt } from '../../state/toasts.svelte.ts';

  const {
    kind,
    initial,
    ondone,
  }: { kind: KindName; initial: number[]; ondone: (ids?: number[]) => void } = $props();
  const chosen = new SvelteSet(untrack(() => initial));
  let search = $state('');
  let entries = $state.raw<Entry[]>([]);

  $effect(() => {
    const query = { kind, search, limit: LIMITS.subjects };
    void attempt(async () => ({ entries } = await api.listPuzzles(query)));
  });

  function chooseAll(): void {
    for (const { id } of entries) if (chosen.size < LIMITS.subjects) chosen.add(id);
  }
</script>

<Dialog title="Puzzles to compare on" onclose={() => ondone()}>
  <div class="row">
    <input
      type="search"
      placeholder="Search"
      aria-label="Search these puzzles"
      maxlength={LIMITS.nameLength}
      bind:value={search}
    />
    <button disabled={entries.length === 0} onclick={chooseAll}>All shown</button>
    <button onclick={() => chosen.clear()}>None</button>
  </div>
  <div class="sheet">
    {#each entries as { id, name, summary } (id)}
      <label class="check">
        <input
          type="checkbox"
          checked={chosen.has(id)}
          disabled={!chosen.has(id) && chosen.size >= LIMITS.subjects}
          onchange={() => (chosen.has(id) ? chosen.delete(id) : chosen.add(id))}
        />
        <span class="grow clipped">{name}</span><span class="soft">{summary}</span>
      </label>
    {/each}
  </div>
  {#snippet actions()}
    <p class="soft grow">{count(chosen.size, 'puzzle')}, of at most {LIMITS.subjects}</p>
    <button onclick={() => ondone()}>Cancel</button>
    <button class="primary" disabled={chosen.size === 0} onclick={() => ondone([...chosen])}>
      Done
    </button>
  {/snippet}
</Dialog>

<style>
  .sheet {
    height: 20rem;
    overflow-y: auto;
  }

  label {
    padding: 0.2rem 0;
  }
</style>

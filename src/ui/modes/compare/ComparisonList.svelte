<script lang="ts">
  import type { ComparisonEntry } from '../../../contract/comparison.ts';

  const MOST_SHOWN = 200;

  const {
    entries,
    onchoose,
  }: { entries: ComparisonEntry[]; onchoose: (entry: ComparisonEntry) => void } = $props();
  const when = (time: string): string =>
    new Date(time).toLocaleDateString(undefined, { day: 'numeric', month: 'short' });
</script>

<ul aria-label="Comparisons">
  {#each entries.slice(0, MOST_SHOWN) as entry (entry.id)}
    <li>
      <button class="quiet" onclick={() => onchoose(entry)}>
        <span class="row spread">
          <span class="clipped">{entry.title}</span><span class="soft">
            {when(entry.createdAt)}
          </span>
        </span>
        <span class="soft verdict">{entry.verdict}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0 -0.6rem;
    padding: 0;
    list-style: none;
  }

  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    width: 100%;
    padding: 0.35rem 0.55rem;
    font-variant-numeric: normal;
    text-align: left;
  }

  .soft {
    font-weight: 400;
  }

  .verdict {
    white-space: normal;
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <h2>{title}</h2>
  <p>{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .stack {
    align-items: center;
    max-width: 26rem;
    margin: auto;
    padding: 1rem;
    text-align: center;
  }

  h2 {
    font-size: var(--text-large);
  }

  p {
    color: var(--ink-soft);
  }
</style>

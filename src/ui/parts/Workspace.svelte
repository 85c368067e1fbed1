<script lang="ts">
  import type { Snippet } from 'svelte';
  import { curtain } from '../state/curtain.svelte.ts';

  interface Props {
    /** Names the panel for screen readers. */
    label: string;
    stage: Snippet;
    panel: Snippet;
  }

  const { label, stage, panel }: Props = $props();
</script>

<div class="workspace">
  <div class="stage">{@render stage()}</div>
  <section class="panel" aria-label={label}>
    {#if curtain.isUp}{@render panel()}{/if}
  </section>
</div>

<style>
  .workspace {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) var(--panel-width);
    min-height: 0;
  }

  .stage {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    margin: 1.5rem;
    container-type: size;
  }

  .panel {
    position: relative;
    padding: 0 1.25rem;
    overflow: hidden auto;
    border-left: 1px solid var(--line);
  }

  .panel > :global(*) {
    padding: 1.1rem 0;
  }

  .panel > :global(* + *) {
    border-top: 1px solid var(--line);
  }
</style>

<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import type { Camera } from './camera.svelte.ts';

  const { camera, what }: { camera: Camera; what: string } = $props();
</script>

<div role="group" aria-label="Zoom the {what}">
  <button
    class="quiet icon"
    aria-label="Zoom out"
    title="Zoom out (−)"
    onclick={() => camera.zoomBy(1 / 1.4)}
  >
    <Minus aria-hidden="true" />
  </button>
  <button
    class="quiet icon"
    aria-label="Zoom in"
    title="Zoom in (+)"
    onclick={() => camera.zoomBy(1.4)}
  >
    <Plus aria-hidden="true" />
  </button>
  <button
    class="quiet icon"
    aria-label="Fit"
    title="Fit (F)"
    onclick={() => (camera.moved = false)}
  >
    <Scan aria-hidden="true" />
  </button>
</div>

<style>
  div {
    position: absolute;
    top: 0.3rem;
    right: 0.3rem;
    border-radius: var(--radius);
    background: var(--surface);
    display: flex;
    color: var(--ink-soft);
    --control: 1.75rem;
  }

  :global([inert]) div {
    display: none;
  }
</style>

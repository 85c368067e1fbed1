<script lang="ts">
  import { onMount, type Component } from 'svelte';
  import { attempt } from '../state/toasts.svelte.ts';

  interface Props {
    View?: Component;
    load: () => Promise<void>;
    props: object;
  }

  const { View, load, props }: Props = $props();
  onMount(() => attempt(load));
</script>

{#if View}<View {...props} />{/if}

<script lang="ts">
  import { fallsShort, type Setup } from '../../../play/setup.ts';

  const { setup, values }: { setup: Setup; values: readonly (number | null)[] } = $props();
</script>

{#if setup.goal}
  <div class="goal stack" role="status" aria-label="Goal">
    <h2>Goal</h2>
    <p>{setup.goal.text}</p>
    {#if fallsShort(setup, values)}
      <p class="message">These values meet every constraint, but fall short of the goal.</p>
    {/if}
  </div>
{/if}

<style>
  .goal {
    gap: 0.35rem;
    overflow-wrap: anywhere;
  }
</style>

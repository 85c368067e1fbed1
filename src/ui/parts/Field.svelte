<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** One plain sentence. */
    help?: string;
    error?: string;
    /** Spread the argument onto the control. */
    children: Snippet<[{ id: string; 'aria-describedby': string }]>;
  }

  const { label, help, error, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-describedby': `${id}-help` })}
  <p
    id="{id}-help"
    class="soft"
    class:error
    role={error ? 'alert' : undefined}
    hidden={!error && !help}
  >
    {error ?? help}
  </p>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: 6rem minmax(0, 1fr);
    align-items: center;
    gap: 0.25rem 0.5rem;
  }

  label {
    font-weight: 520;
  }

  p {
    grid-column: 1 / -1;
  }

  .error {
    color: var(--bad);
  }
</style>

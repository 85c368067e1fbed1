<script lang="ts">
  import Delete from '@lucide/svelte/icons/delete';
  import { range } from '../../../solver/model.ts';
  import { refocusBoard } from '../focus.ts';

  interface Props {
    size: number;
    /** Zero erases. */
    ondigit: (digit: number) => void;
    /** Digits that are all on the board already. */
    spent?: readonly number[];
    small?: boolean;
  }

  const { size, ondigit, spent = [], small }: Props = $props();

  function press(digit: number, event: MouseEvent): void {
    ondigit(digit);
    refocusBoard(event);
  }
</script>

<div role="group" aria-label="Number pad" class:small>
  {#each range(1, size) as digit (digit)}
    <button class:spent={spent.includes(digit)} onclick={(event) => press(digit, event)}>
      {digit}
    </button>
  {/each}
  <button aria-label="Erase" title="Erase (Delete)" onclick={(event) => press(0, event)}>
    <Delete aria-hidden="true" />
  </button>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: 0.375rem;
  }

  button {
    height: 2.75rem;
    padding: 0;
    font-size: 1.25rem;
  }

  .small button {
    font-size: var(--text-small);
  }

  .spent {
    border-style: dashed;
    background: none;
    color: var(--ink-soft);
  }
</style>

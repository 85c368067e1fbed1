<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import { fillOf, ON_FILL } from '../../../kinds/colouring/fills.ts';
  import { refocusBoard } from '../focus.ts';

  interface Props {
    colours: readonly number[];
    current?: number;
    /** Zero takes the colour away. */
    onchoose: (colour: number) => void;
  }

  const { colours, current, onchoose }: Props = $props();

  function choose(colour: number, event: MouseEvent): void {
    onchoose(colour);
    refocusBoard(event);
  }
</script>

<div role="group" aria-label="Colours">
  {#each colours as colour (colour)}
    <button
      class="icon"
      aria-label="Colour {colour}"
      aria-pressed={colour === current}
      style:background={fillOf(colour)}
      style:color={ON_FILL}
      onclick={(event) => choose(colour, event)}
    >
      {colour}
    </button>
  {/each}
  <button
    class="icon"
    aria-label="No colour"
    title="No colour (0)"
    onclick={(event) => choose(0, event)}
  >
    <Ban aria-hidden="true" />
  </button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }

  button {
    border-radius: 50%;
    font-weight: 620;
  }

  [aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }
</style>

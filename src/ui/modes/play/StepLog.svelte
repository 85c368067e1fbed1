<script lang="ts">
  import type { Game } from '../../../play/game.ts';

  const { game, onchoose }: { game: Game; onchoose: (move: number) => void } = $props();
  const entries = $derived(
    game.moves
      .flatMap(({ step }, move) => (step ? { step, move } : []))
      .map((entry, index) => ({ ...entry, number: index + 1 })),
  );
</script>

{#if entries.length > 0}
  <div class="stack">
    <h2>Steps</h2>
    <ol aria-label="Steps">
      {#each entries.toReversed() as { step, move, number } (move)}
        <li>
          <button
            class="quiet"
            class:undone={move >= game.cursor}
            title={step.text}
            onclick={() => onchoose(move)}
          >
            <span class="soft number">{number}</span>
            <span class="clipped">{step.title} <span class="soft">{step.text}</span></span>
          </button>
        </li>
      {/each}
    </ol>
  </div>
{/if}

<style>
  ol {
    margin: 0 -0.5rem;
    padding: 0;
    list-style: none;
  }

  button {
    justify-content: start;
    width: 100%;
    min-height: 1.75rem;
    padding: 0 0.4rem;
    font-size: var(--text-small);
  }

  .soft {
    font-weight: 400;
  }

  .number {
    flex: none;
    min-width: 1.3rem;
    text-align: right;
  }

  .undone {
    color: var(--ink-soft);
    font-style: italic;
  }
</style>

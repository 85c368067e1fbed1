<!-- Boards side by side: after the first propagation, or where two searches part. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { count, number } from '../../../base/words.ts';
  import type { Comparison } from '../../../contract/schemas/comparison.ts';
  import type { Puzzle } from '../../../kinds/index.ts';
  import { NodeState } from '../../../solver/observer.ts';
  import { hasTree } from '../../../solver/settings.ts';
  import type { Parting } from '../../../tasks/shape.ts';
  import { viewOf } from '../../boards/index.ts';
  import { JobSlot } from '../../state/backend.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import { sceneOfNode } from '../node-scene.ts';
  import { rootCards, type BoardCard } from './roots.ts';

  const { comparison, puzzle, names }: { comparison: Comparison; puzzle: Puzzle; names: string[] } =
    $props();
  const { settings } = $derived(comparison);
  const { Board } = $derived(viewOf(puzzle));
  const slot = new JobSlot();
  const canPart = $derived(settings.length === 2 && settings.every(hasTree));
  const roots = $derived(rootCards(comparison));
  /** Null if they never part. */
  let parting = $state.raw<Parting | null>();
  let section = $state<HTMLElement>();
  onDestroy(() => slot.abandon());

  const cards = $derived(
    parting?.sides.map(({ branch, view, state }, side): BoardCard => {
      const ending =
        state === NodeState.failed
          ? (view.failure?.text ?? 'It fails.')
          : state === NodeState.solved
            ? 'It is a solution.'
            : 'The search goes on.';
      return {
        title: `${names[side]}: ${branch}`,
        text: `Removes ${count(view.removedCount, 'candidate')}. ${ending}`,
        scene: sceneOfNode(view),
      };
    }) ?? roots,
  );

  async function findParting(): Promise<void> {
    parting = await slot.run('parting', { puzzle, settings });
    requestAnimationFrame(() => section?.scrollIntoView({ block: 'nearest' }));
  }
</script>

{#if cards.length > 0 || canPart}
  <section class="sheet stack" aria-label="Boards" bind:this={section}>
    <div class="row spread">
      <h2>
        {parting
          ? `Where they part: node ${number(parting.node)}`
          : roots.length > 0
            ? 'After the first propagation'
            : 'Step for step'}
      </h2>
      {#if parting}
        {#if roots.length > 0}<button class="link" onclick={() => (parting = undefined)}>
            Back to the first propagation
          </button>{/if}
      {:else if parting === null}
        <p class="soft">They visit the same nodes, as far as was recorded.</p>
      {:else if canPart}
        <button class="link" onclick={() => attempt(findParting)}>Go to where they part</button>
      {/if}
    </div>
    <div class="cards">
      {#each cards as { title, text, scene } (title)}
        <figure>
          <figcaption>
            <h3>{title}</h3>
            <p class="soft">{text}</p>
          </figcaption>
          <div class="small-board"><Board {puzzle} {scene} /></div>
        </figure>
      {/each}
    </div>
  </section>
{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
    gap: 0.4rem 1rem;
  }

  figure {
    display: grid;
    grid-row: span 2;
    grid-template-rows: subgrid;
  }

  h3 {
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>

<script lang="ts">
  import { count, number } from '../../../base/words.ts';
  import { MOST_DRAWN } from '../../../kinds/typed/analysis.ts';
  import type { TypedPuzzle } from '../../../kinds/typed/puzzle.ts';
  import Empty from '../../parts/Empty.svelte';
  import type { Scene } from '../scene.ts';
  import { analysisOf } from './analysis.svelte.ts';
  import Network from './Network.svelte';

  const { puzzle, scene }: { puzzle: TypedPuzzle; scene?: Scene } = $props();
  const analysis = analysisOf(() => puzzle);
  const { latest } = $derived(analysis);
</script>

{#if latest?.drawing}
  <Network drawing={latest.drawing} {scene} />
{:else if latest?.mistake}
  <Empty title="The model has a mistake" text={latest.mistake.message} />
{:else if latest && scene?.values}
  <textarea
    readonly
    aria-label="Values, in the order of their declarations"
    value={scene.values
      .slice(0, latest.variables)
      .map((value) => value ?? '?')
      .join(', ')}></textarea>
{:else if latest}
  <Empty
    title={count(latest.variables, 'variable')}
    text="A network is drawn for up to {MOST_DRAWN.variables} variables, with {number(
      MOST_DRAWN.values,
    )} values in all."
  />
{/if}

<style>
  textarea {
    height: 100%;
  }
</style>

<script lang="ts">
  import { number } from '../../../base/words.ts';
  import Checkbox from '../../parts/Checkbox.svelte';
  import ConflictCurve from './ConflictCurve.svelte';
  import Transport from './Transport.svelte';
  import { layOutTree } from './tree/layout.ts';
  import TreeCanvas from './tree/TreeCanvas.svelte';
  import { describeMove, describeNode } from './watch-scene.ts';
  import type { Watch } from './watch.svelte.ts';

  interface Props {
    watch: Watch;
    /** The run's own count of steps, which goes on past the recording cap. */
    total: number;
    running: boolean;
    heat: boolean;
  }

  const FOLD_ABOVE = 60;
  const OVERVIEW_ABOVE = 5000;

  let { watch, total, running, heat = $bindable() }: Props = $props();
  const { trace, steps, cursor, inspected } = $derived(watch);
  let chosen = $state<{ folds?: boolean; overview?: boolean }>({});
  const folds = $derived(chosen.folds ?? steps > FOLD_ABOVE);
  const overview = $derived(chosen.overview ?? steps > OVERVIEW_ABOVE);
  const layout = $derived(
    overview || steps === 0
      ? null
      : layOutTree(
          trace.tree,
          folds,
          new Set(trace.tree.lineage(cursor ?? (running ? steps - 1 : 0))),
        ),
  );
  const isCapped = $derived(!running && steps === trace.steps && total > steps);

  const caption = $derived.by(() => {
    if (cursor !== null && !watch.isTree)
      return `Step ${number(cursor)}. ${describeMove(trace, cursor)}`;
    if (inspected)
      return `Node ${number(inspected.node + 1)}. ${describeNode(trace, inspected.node, inspected.view)}`;
    if (isCapped)
      return `Only the first ${number(steps)} of ${number(total)} ${watch.isTree ? 'nodes' : 'steps'} were recorded. The counts are exact.`;
    if (!watch.isTree) return 'Press play, or click the curve, to see the moves on the board.';
    if (layout)
      return 'Circles branch, squares fail, diamonds solve, and triangles hold only failures. Click one to see its board.';
    return 'Time runs from left to right, and depth downwards. Blue leads to a solution, and red does not. Scroll to zoom.';
  });
</script>

<div class="options row">
  {#if watch.isTree}
    <Checkbox
      label="Overview"
      checked={!layout}
      disabled={!overview && !layout}
      onchange={(value) => (chosen.overview = value)}
    />
    <Checkbox
      label="Fold"
      checked={folds}
      disabled={overview}
      onchange={(value) => (chosen.folds = value)}
    />
  {/if}
  <Checkbox label="Heat map" checked={heat} onchange={(value) => (heat = value)} />
</div>
<div class="drawing">
  {#if watch.isTree}<TreeCanvas {watch} {layout} />{:else}<ConflictCurve {watch} />{/if}
</div>
<div class="below">
  <p
    class="soft"
    class:told={cursor !== null}
    role="status"
    aria-label="Step"
    aria-busy={watch.playing}
  >
    {caption}
  </p>
  <Transport {watch} />
</div>

<style>
  .options {
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 0.8rem;
    font-size: var(--text-small);
    white-space: nowrap;
  }

  .drawing,
  .below {
    grid-column: 1 / -1;
  }

  p {
    height: 2.9em;
    overflow-y: auto;
  }

  .told {
    color: var(--ink);
  }
</style>

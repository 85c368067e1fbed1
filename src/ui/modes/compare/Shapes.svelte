<!-- Every tree on one scale, so that a tree with a hundredth of the nodes is a hundredth as wide. -->
<script lang="ts">
  import { count, number } from '../../../base/words.ts';
  import type { Result } from '../../../contract/schemas/comparison.ts';
  import { freshContext } from '../../parts/canvas.ts';
  import { drawOutline } from '../solve/tree/icicle.ts';
  import { treePalette } from '../solve/tree/palette.ts';

  const { names, results }: { names: string[]; results: (Result | null)[] } = $props();
  const trees = $derived(
    results.flatMap((result, index) =>
      result?.shape
        ? {
            ...result.shape,
            name: names[index],
            total: Math.max(result.shape.nodes, result.measurement?.outcome.nodes ?? 0),
          }
        : [],
    ),
  );
  const widest = $derived(Math.max(...trees.map(({ total }) => total)));
  const deepest = $derived(Math.max(...trees.flatMap(({ outline }) => outline.map(Math.abs))));
  const levelHeight = $derived(Math.min(7, (trees.length > 3 ? 40 : 70) / deepest));
  let width = $state(0);

  function paint(
    canvas: HTMLCanvasElement,
    { outline, nodes, total }: (typeof trees)[number],
  ): void {
    const height = Math.ceil(Math.max(...outline.map(Math.abs)) * levelHeight) + 6;
    const context = freshContext(canvas, width, height);
    const palette = treePalette();
    const recorded = (width * nodes) / widest;
    canvas.style.height = `${height}px`;
    drawOutline(
      context,
      outline,
      { x: 0, y: 0 },
      { x: recorded / outline.length, y: levelHeight },
      palette,
    );
    if (total === nodes) return;
    context.strokeStyle = palette.edge;
    context.setLineDash([3, 3]);
    context.strokeRect(recorded + 0.5, 0.5, (width * total) / widest - recorded - 1, height - 7);
  }
</script>

{#if trees.length > 0}
  <section class="sheet stack" aria-label="Trees">
    <h2>
      The trees, at one scale <span class="soft">
        Across is time, down is depth, and green tips are solutions.
      </span>
    </h2>
    <div bind:clientWidth={width}>
      {#each trees as tree (tree.name)}
        <p class="soft">
          {tree.name}: {count(tree.total, 'node')}{tree.total > tree.nodes
            ? `, of which the first ${number(tree.nodes)} are drawn`
            : ''}
        </p>
        <canvas aria-hidden="true" {@attach (canvas) => paint(canvas, tree)}></canvas>
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    gap: 0.2rem;
  }

  h2 span {
    margin-left: 0.4rem;
    font-weight: 400;
  }

  canvas {
    display: block;
    width: 100%;
    margin: 0.1rem 0 0.2rem;
  }
</style>

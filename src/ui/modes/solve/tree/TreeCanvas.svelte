<script lang="ts">
  import { untrack } from 'svelte';
  import { NodeState } from '../../../../solver/observer.ts';
  import { Camera } from '../../../parts/camera.svelte.ts';
  import { freshContext } from '../../../parts/canvas.ts';
  import ZoomButtons from '../../../parts/ZoomButtons.svelte';
  import { arrowOf, hasModifier } from '../../../state/keys.ts';
  import type { Watch } from '../watch.svelte.ts';
  import { IciclePicture } from './icicle.ts';
  import { neighbourOf, type TreeLayout } from './layout.ts';
  import { NodeLinkPicture } from './node-link.ts';
  import { treePalette } from './palette.ts';

  /** Without a layout, the tree is drawn as an icicle. */
  const { watch, layout }: { watch: Watch; layout: TreeLayout | null } = $props();
  const { trace } = $derived(watch);
  const isIcicle = $derived(layout === null);
  const camera = new Camera([0.5, 200_000]);
  const palette = $derived(treePalette());
  let width = $state(0);
  let height = $state(0);

  const picture = $derived.by(() => {
    if (watch.steps === 0 || width === 0) return undefined;
    return layout
      ? new NodeLinkPicture(trace, layout, width, height)
      : new IciclePicture(trace, width, height);
  });

  $effect(() => {
    void isIcicle;
    camera.moved = false;
  });
  $effect(() => {
    const fitted = picture?.fitted;
    if (fitted && !camera.moved) untrack(() => camera.set(fitted));
  });
  $effect(() => {
    const { cursor } = watch;
    untrack(() => {
      const at =
        camera.moved && cursor !== null ? picture?.pointOf(cursor, camera.view) : undefined;
      if (at && (layout || at.x > 0 || watch.playing)) camera.reveal(at, 20);
    });
  });

  function paint(canvas: HTMLCanvasElement): void {
    picture?.draw(freshContext(canvas, width, height), camera.view, watch.cursor, palette);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { tree } = trace;
    const { cursor } = watch;
    const arrow = arrowOf(event);
    if (hasModifier(event)) return;
    if (arrow) watch.goTo(cursor === null ? 0 : neighbourOf(tree, cursor, arrow));
    else if (event.key === 'Home') watch.goTo(0);
    else if (event.key === 'Escape') watch.goTo(null);
    else if (event.key === 'Enter') {
      const solved = tree.states.indexOf(NodeState.solved, (cursor ?? -1) + 1);
      if (solved >= 0) watch.goTo(solved);
    } else if (!camera.handleKey(event)) return;
    event.preventDefault();
  }
</script>

<div class="canvas-frame" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role (it has keys of its own) -->
  <canvas
    role="application"
    tabindex="0"
    aria-label="Search tree. The arrow keys move between nodes, and Enter goes to the next solution."
    onclick={({ offsetX: x, offsetY: y }) =>
      watch.goTo(picture?.nodeAt({ x, y }, camera.view) ?? null)}
    {onkeydown}
    {@attach camera.attach}
    {@attach paint}
  ></canvas>
  <ZoomButtons {camera} what="tree" />
</div>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    outline: none;
    cursor: pointer;
  }
</style>

<script lang="ts">
  import { number } from '../../../base/words.ts';
  import { freshContext } from '../../parts/canvas.ts';
  import { treePalette } from './tree/palette.ts';
  import type { Watch } from './watch.svelte.ts';

  const MARGIN = { left: 52, right: 16, top: 26, bottom: 26 };

  const { watch }: { watch: Watch } = $props();
  const palette = $derived(treePalette());
  let width = $state(0);
  let height = $state(0);
  const span = $derived(Math.max(1, width - MARGIN.left - MARGIN.right));
  const last = $derived(Math.max(1, watch.steps - 1));

  /** The least and the most conflicts in each column of pixels, or at each step if there are few. */
  const columns = $derived.by(() => {
    const count = Math.min(span, watch.steps);
    const { conflicts } = watch.trace.moves;
    return Array.from({ length: count }, (_, column) => {
      const [from, to] = [column, column + 1].map((edge) =>
        Math.floor((edge * watch.steps) / count),
      );
      let [low, high] = [Infinity, 0];
      for (let step = from; step < to; step++)
        [low, high] = [Math.min(low, conflicts[step]), Math.max(high, conflicts[step])];
      return { step: from, low, high };
    });
  });

  function paint(canvas: HTMLCanvasElement): void {
    const context = freshContext(canvas, width, height);
    const most = Math.max(1, ...columns.map(({ high }) => high));
    const x = (step: number): number => MARGIN.left + (step / last) * span;
    const y = (conflicts: number): number =>
      height - MARGIN.bottom - (conflicts / most) * (height - MARGIN.top - MARGIN.bottom);

    context.fillStyle = palette['ink-soft'];
    context.fillText('Conflicts', MARGIN.left - 12, 13);
    context.fillText(`Steps, 0 to ${number(watch.steps - 1)}`, x(last / 2), height - 12);
    context.textAlign = 'right';
    for (const level of new Set([0, Math.round(most / 2), most])) {
      context.globalAlpha = 1;
      context.fillText(number(level), MARGIN.left - 8, y(level));
      context.globalAlpha = 0.25;
      context.fillRect(MARGIN.left, Math.round(y(level)), span, 1);
    }

    context.globalAlpha = 1;
    context.strokeStyle = palette.accent;
    context.lineWidth = columns.length < span ? 1.75 : 1;
    context.lineJoin = 'round';
    context.beginPath();
    for (const { step, low, high } of columns)
      for (const level of [high, low]) context.lineTo(x(step), y(level));
    context.stroke();
    if (watch.cursor === null) return;
    context.fillStyle = palette.ink;
    context.fillRect(x(watch.cursor) - 0.5, MARGIN.top, 1, y(0) - MARGIN.top);
    context.beginPath();
    context.arc(x(watch.cursor), y(watch.trace.moves.conflicts[watch.cursor]), 4, 0, 2 * Math.PI);
    context.fill();
  }
</script>

<div
  class="canvas-frame"
  role="img"
  aria-label="Conflicts after each move"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <canvas
    onpointerdown={({ offsetX }) => watch.goTo(Math.round(((offsetX - MARGIN.left) / span) * last))}
    {@attach paint}
  ></canvas>
</div>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: pointer;
  }
</style>

<!-- A board too large for squares: one dot for each queen. -->
<script lang="ts">
  import { count, number } from '../../../base/words.ts';
  import type { Queens } from '../../../kinds/queens/puzzle.ts';
  import type { Scene } from '../scene.ts';
  import { tokenColour } from '../theme.svelte.ts';

  /** More dots than this would only fill the picture in, so an even sample is drawn. */
  const MOST_DOTS = 60_000;

  const { puzzle, scene }: { puzzle: Queens; scene: Scene } = $props();
  let width = $state(0);
  const isEmpty = $derived(puzzle.queens.length === 0 && !scene.values);

  function paint(canvas: HTMLCanvasElement): void {
    const side = Math.round(width * devicePixelRatio);
    canvas.width = canvas.height = side;
    const context = canvas.getContext('2d')!;
    const step = side / puzzle.size;
    const dot = Math.max(step, puzzle.size > 5000 ? 1 : 3);
    const mark = (column: number, row: number, size = dot): void =>
      context.fillRect((column - 0.5) * step - size / 2, (row - 0.5) * step - size / 2, size, size);

    context.fillStyle = tokenColour('line-strong');
    for (const square of puzzle.blocked) mark(...square);
    context.fillStyle = tokenColour('accent');
    const rows = scene.values ?? [];
    for (let index = 0; index < rows.length; index += Math.ceil(rows.length / MOST_DOTS)) {
      if (rows[index]) mark(index + 1, rows[index]!);
    }
    context.fillStyle = tokenColour('ink');
    for (const square of puzzle.queens) mark(...square);
    context.fillStyle = tokenColour('bad');
    for (const [variable, row] of scene.wrong ?? []) mark(variable + 1, row, dot + 3);
  }
</script>

<div
  class="square-board"
  role="img"
  aria-label="A board for {count(puzzle.size, 'queen')}"
  bind:clientWidth={width}
>
  <canvas {@attach paint}></canvas>
  {#if isEmpty}<p class="soft">
      {number(puzzle.size)} × {number(puzzle.size)} squares. Each queen will be a dot.
    </p>{/if}
</div>

<style>
  div {
    position: relative;
    border: 2px solid var(--frame);
    background: var(--surface);
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }

  p {
    position: absolute;
    inset: 0;
    align-content: center;
    padding: 0.5rem;
    text-align: center;
  }
</style>

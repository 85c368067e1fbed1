<script lang="ts">
  import { range } from '../../../solver/model.ts';
  import { tokenColour } from '../../boards/theme.svelte.ts';
  import { downloadPicture } from '../../parts/download.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import type { Frame } from './charts.ts';
  import { seriesColour } from './series.ts';

  interface Props {
    name: string;
    seriesCount: number;
    draw: (frame: Frame) => SVGSVGElement;
  }

  const { name, seriesCount, draw }: Props = $props();
  let width = $state(0);
  const svg = $derived.by(() => {
    if (width === 0) return undefined;
    const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    return draw({
      width,
      unit,
      series: range(0, seriesCount - 1).map(seriesColour),
      ink: tokenColour('ink'),
      surface: tokenColour('surface'),
    });
  });

  const save = (format: 'svg' | 'png'): Promise<void> =>
    attempt(() => downloadPicture(name, new XMLSerializer().serializeToString(svg!), format));
</script>

<figure class="sheet">
  <div bind:clientWidth={width} {@attach (holder) => holder.replaceChildren(svg ?? '')}></div>
  <div class="saves">
    {#each ['svg', 'png'] as const as format (format)}
      <button
        class="quiet"
        aria-label="Save {name} as {format.toUpperCase()}"
        onclick={() => save(format)}
      >
        {format.toUpperCase()}
      </button>
    {/each}
  </div>
</figure>

<style>
  figure {
    position: relative;
    padding: 0;
    overflow: hidden;
  }

  .saves {
    position: absolute;
    top: 0.35rem;
    right: 0.35rem;
    display: flex;
    color: var(--ink-soft);
    font-size: 0.6875rem;
    --control: 1.5rem;
  }

  button {
    padding: 0 0.35rem;
  }
</style>

<script lang="ts">
  import type { Comparison } from '../../../contract/schemas/comparison.ts';
  import { COUNT_NAMES } from '../../../runs/statistics.ts';
  import type { Contender } from '../../../runs/verdict.ts';
  import Chart from './Chart.svelte';

  const { comparison, contenders }: { comparison: Comparison; contenders: Contender[] } = $props();
  const { subjects } = $derived(comparison);
  const sizes = $derived(subjects.flatMap(({ size }) => size ?? []));
  const metrics = $derived(
    [...COUNT_NAMES, 'ms' as const]
      .filter((metric) => subjects.length === 1 || metric !== 'failures')
      .filter((metric) =>
        contenders.some(({ results }) =>
          results.some((result) => result?.outcome[metric] !== undefined),
        ),
      ),
  );
  const charts = import('./charts.ts');
</script>

{#await charts then { barChart, cactusChart, growthChart, titleOf }}
  <div class:wide={subjects.length > 1 || contenders.some(({ name }) => name.length > 14)}>
    {#each metrics as metric (metric)}
      <Chart
        name={titleOf(metric)}
        seriesCount={contenders.length}
        draw={(frame) => {
          if (subjects.length === 1) return barChart(frame, contenders, metric);
          return sizes.length > 0
            ? growthChart(frame, contenders, metric, sizes)
            : cactusChart(frame, contenders, metric);
        }}
      />
    {/each}
  </div>
{/await}

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr));
    gap: 0.75rem;
  }

  .wide {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
  }
</style>

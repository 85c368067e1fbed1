<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import StepBack from '@lucide/svelte/icons/skip-back';
  import StepForward from '@lucide/svelte/icons/skip-forward';
  import { number } from '../../../base/words.ts';
  import CommandButton from '../../parts/CommandButton.svelte';
  import { provide } from '../../state/commands.svelte.ts';
  import type { Watch } from './watch.svelte.ts';

  const SPEEDS = [1, 2, 4, 10, 30, 100, 1000, 10_000, 100_000];

  const { watch }: { watch: Watch } = $props();
  let speed = $state(4);

  provide({
    playBack: { run: () => (watch.playing ? watch.pause() : watch.play(() => speed)) },
    stepBack: { run: () => watch.stepBy(-1) },
    stepOn: { run: () => watch.stepBy(1) },
  });
</script>

<div class="row">
  <CommandButton name="stepBack" icon={StepBack} />
  <CommandButton name="playBack" icon={watch.playing ? Pause : Play} />
  <CommandButton name="stepOn" icon={StepForward} />
  <input
    type="range"
    class="grow"
    aria-label="Step of the search"
    min="0"
    max={watch.steps - 1}
    value={watch.cursor ?? watch.steps - 1}
    oninput={(event) => watch.goTo(event.currentTarget.valueAsNumber)}
  />
  <select aria-label="Steps a second" title="Steps a second" bind:value={speed}>
    {#each SPEEDS as each (each)}<option value={each}>{number(each)}/s</option>{/each}
  </select>
</div>

<style>
  div {
    gap: 0.1rem;
    --control: 1.875rem;
  }

  input {
    margin: 0 0.5rem;
  }

  select[aria-label] {
    width: 6.25rem;
    font-size: var(--text-small);
  }
</style>

<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { clockTime } from '../../../base/words.ts';
  import CommandButton from '../../parts/CommandButton.svelte';
  import { provide } from '../../state/commands.svelte.ts';
  import type { PlaySession } from './session.svelte.ts';

  const TICK_MS = 250;
  /** A longer gap between ticks means that the computer was asleep. */
  const LONGEST_TICK_MS = 2000;

  const { session }: { session: PlaySession } = $props();
  let visibility = $state(document.visibilityState);
  const running = $derived(session.isTicking && visibility === 'visible');

  provide({
    pause: {
      run: () => (session.paused = !session.paused),
      enabled: () => session.isTicking || session.paused,
    },
    restart: { run: () => session.restart(), enabled: () => session.game.cursor > 0 },
  });

  $effect(() => {
    if (!running) return undefined;
    let last = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      session.tick(Math.min(now - last, LONGEST_TICK_MS));
      last = now;
    }, TICK_MS);
    return () => clearInterval(timer);
  });
</script>

<svelte:document bind:visibilityState={visibility} />

<div class="row">
  <span class="grow" role="timer" aria-label="Time">{clockTime(session.elapsedMs)}</span>
  <CommandButton name="pause" icon={session.paused ? Play : Pause} />
  <CommandButton name="restart" icon={RotateCcw} />
</div>

<style>
  div {
    gap: 0;
    margin: -0.5rem -0.5rem -0.2rem 0;
  }

  span {
    font-size: var(--text-large);
    font-weight: 560;
  }
</style>

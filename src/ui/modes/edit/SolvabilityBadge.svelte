<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Layers from '@lucide/svelte/icons/layers';
  import type { Solvability } from '../../../contract/records.ts';
  import type { Puzzle } from '../../../kinds/index.ts';
  import { JobSlot } from '../../state/backend.ts';

  const BADGES = {
    none: { text: 'No solution', icon: CircleX, tone: 'bad' },
    one: { text: 'One solution', icon: CircleCheck, tone: 'good' },
    several: { text: 'Several solutions', icon: Layers, tone: '' },
    unknown: { text: 'Not known yet', icon: CircleHelp, tone: 'plain' },
    checking: { text: 'Checking…', icon: CircleHelp, tone: 'plain' },
  };
  /** Most answers come sooner than this, and then the badge does not flicker. */
  const PATIENCE_MS = 150;

  const { puzzle }: { puzzle: Puzzle } = $props();
  const slot = new JobSlot();
  let answer = $state<Solvability | 'checking'>('checking');
  const { text, icon: Icon, tone } = $derived(BADGES[answer]);

  $effect(() => {
    const timer = setTimeout(() => (answer = 'checking'), PATIENCE_MS);
    void slot
      .run('check', { puzzle })
      .catch(() => 'unknown' as const)
      .then((reply) => {
        clearTimeout(timer);
        if (reply) answer = reply;
      });
    return () => {
      clearTimeout(timer);
      slot.abandon();
    };
  });
</script>

<p class="message row {tone}" role="status" aria-label="Solutions">
  <Icon aria-hidden="true" />{text}
</p>

<style>
  p {
    font-size: var(--text);
    font-weight: 600;
  }

  .plain {
    background: var(--hover);
    color: var(--ink-soft);
  }
</style>

<script lang="ts">
  import { capitalised, count, number } from '../../base/words.ts';
  import type { Remarks } from '../../files/evidence.ts';

  const LISTED = 50;

  const { remarks }: { remarks: Remarks } = $props();
  const { warnings, problems, ignored, notes } = $derived(remarks);
</script>

{#snippet listing(heading: string, lines: string[], className: string)}
  {#if lines.length > 0}
    <div class="message {className}">
      <strong>{heading}</strong>
      {#each lines.slice(0, LISTED) as line, index (index)}<p>{capitalised(line)}</p>{/each}
      {#if lines.length > LISTED}<p>And {number(lines.length - LISTED)} more.</p>{/if}
    </div>
  {/if}
{/snippet}

{@render listing(`${number(problems.length)} left out`, problems, 'bad')}
{@render listing(count(warnings.length, 'warning'), warnings, '')}
{@render listing('Ignored', ignored, 'plain')}
{#if notes.length > 0}
  <p class="soft">Took {notes.slice(0, 4).join('; ')}{notes.length > 4 ? '; and more' : ''}.</p>
{/if}

<style>
  .plain {
    background: var(--hover);
    color: var(--ink-soft);
  }
</style>

<script lang="ts">
  import { describeSettings } from '../../../explain/choices.ts';
  import type { KindName } from '../../../kinds/index.ts';
  import { statisticsOf } from '../../../kinds/statistics.ts';
  import { verdictOf } from '../../../kinds/verdict.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import type { SolveSession } from './session.svelte.ts';

  const RECENT = 20;

  const { session, kind }: { session: SolveSession; kind: KindName } = $props();
</script>

{#if session.runs.length === 0}
  <p class="soft">Each run is kept here, with its settings and statistics.</p>
{:else}
  <ul aria-label="Runs">
    {#each session.runs.slice(0, RECENT) as run (run.id)}
      <li>
        <button
          class="quiet"
          aria-current={session.shown?.stored?.id === run.id}
          disabled={session.running}
          onclick={() => attempt(() => session.showStored(run))}
        >
          <span>{describeSettings(run.settings)}</span>
          <span class="soft">{verdictOf(kind, run.outcome)}. {statisticsOf(run.outcome)}</span>
          {#if !run.current}<span class="earlier">Earlier version: {run.summary}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0 -0.6rem;
    padding: 0;
    list-style: none;
  }

  button {
    flex-direction: column;
    align-items: start;
    gap: 0;
    width: 100%;
    padding: 0.35rem 0.55rem;
    font-variant-numeric: normal;
    text-align: left;
    white-space: normal;
  }

  button[aria-current='true'] {
    background: var(--accent-tint);
  }

  .soft {
    font-weight: 400;
  }

  .earlier {
    color: var(--note);
    font-size: var(--text-small);
  }
</style>

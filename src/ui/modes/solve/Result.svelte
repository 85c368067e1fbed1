<script lang="ts">
  import { capitalised, duration, number } from '../../../explain/words.ts';
  import { COUNT_NAMES } from '../../../kinds/statistics.ts';
  import { verdictOf } from '../../../kinds/verdict.ts';
  import Stepper from '../../parts/Stepper.svelte';
  import type { SolveSession } from './session.svelte.ts';

  const { session }: { session: SolveSession } = $props();
  const { shown, running } = $derived(session);
  const outcome = $derived(shown?.outcome);
  const counts = $derived(
    outcome
      ? COUNT_NAMES.filter((name) => outcome[name] !== undefined)
      : (['nodes', 'failures'] as const),
  );

  const verdict = $derived.by(() => {
    if (!shown) return running ? 'Searching…' : 'Ready';
    return running && shown.outcome.solutions === 0
      ? 'Searching…'
      : verdictOf(shown.puzzle.kind, shown.outcome);
  });
  const cutShort = $derived(outcome?.status === 'solved' && outcome.interrupted);
</script>

<div class="stack">
  <p class="verdict" role="status" aria-label="Result" aria-busy={running}>{verdict}</p>
  <dl>
    {#each counts as name (name)}
      <div>
        <dt class="soft">{capitalised(name)}</dt>
        <dd data-testid={name}>{outcome ? number(outcome[name] ?? 0) : '–'}</dd>
      </div>
    {/each}
    <div>
      <dt class="soft">Time</dt>
      <dd>{outcome ? duration(outcome.ms) : '–'}</dd>
    </div>
  </dl>
  {#if cutShort}<p class="soft">
      {cutShort === 'timeout' ? 'Time ran out' : 'Stopped'} before the search had finished.
    </p>{/if}
  {#if outcome?.method}<p class="soft">Method: {outcome.method}.</p>{/if}
  {#if session.showsEarlierVersion}
    <p class="message">
      This run solved an earlier version of the puzzle, which the board now shows.
    </p>
  {/if}
  {#if shown && shown.solutions.length > 1}
    <Stepper
      what="solution"
      index={session.solutionIndex}
      total={shown.solutions.length}
      onchange={(index) => session.showSolution(index)}
    />
    {#if shown.solutions.length < shown.outcome.solutions}<p class="soft">
        The others were counted, but not kept.
      </p>{/if}
  {/if}
</div>

<style>
  .verdict {
    font-size: var(--text-large);
    font-weight: 620;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 0.8rem;
  }

  dl div {
    flex: 1 0 auto;
  }

  dd {
    font-weight: 600;
  }
</style>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { count } from '../../../base/words.ts';
  import { contendersOf } from '../../../contract/comparison.ts';
  import type { Comparison } from '../../../contract/schemas/comparison.ts';
  import { kindOf, type Puzzle } from '../../../kinds/index.ts';
  import { runsCsv } from '../../../runs/csv.ts';
  import { verdictOf } from '../../../runs/verdict.ts';
  import { downloadCsv } from '../../parts/download.ts';
  import Boards from './Boards.svelte';
  import Charts from './Charts.svelte';
  import ResultTable from './ResultTable.svelte';
  import type { CompareSession } from './session.svelte.ts';
  import Shapes from './Shapes.svelte';

  const {
    session,
    comparison,
    current,
  }: { session: CompareSession; comparison: Comparison; current: Puzzle } = $props();
  const { settings, subjects, results, puzzle } = $derived(comparison);
  const contenders = $derived(contendersOf(comparison));
  const names = $derived(contenders.map(({ name }) => name));
  const isDone = $derived(results.flat().every(Boolean));
  const isEarlier = $derived(
    puzzle &&
      !comparison.overOthers &&
      kindOf(puzzle).identity(puzzle) !== kindOf(current).identity(current),
  );

  const question = $derived.by(() => {
    const [{ limit, timeout }] = settings;
    const optimises = contenders.some(({ results }) => results[0]?.outcome.objective !== undefined);
    const goal = optimises
      ? 'the best solution'
      : limit === 'all'
        ? 'all solutions'
        : limit === 1
          ? 'one solution'
          : `up to ${count(limit, 'solution')}`;
    return `Finding ${goal} of ${subjects.length === 1 ? subjects[0].name : `each of ${count(subjects.length, 'puzzle')}`}${timeout ? `, in at most ${timeout} s a run` : ''}.`;
  });

  function exportCsv(): void {
    const rows = results.flatMap((row, subject) =>
      row.flatMap((result, setting) =>
        result?.measurement
          ? { puzzle: subjects[subject].name, settings: settings[setting], ...result.measurement }
          : [],
      ),
    );
    downloadCsv('Comparison', runsCsv(rows));
  }
</script>

<div class="report stack">
  <div class="row top">
    <div class="grow">
      <p class="verdict" role="status" aria-label="Verdict">
        {isDone ? verdictOf(contenders) : 'Racing…'}
      </p>
      <p class="soft">{question}</p>
    </div>
    <button class="quiet" disabled={!isDone} onclick={exportCsv}>
      <Download aria-hidden="true" />CSV
    </button>
  </div>
  {#if isEarlier}<p class="message">This compared an earlier version of the puzzle.</p>{/if}
  <ResultTable {session} {comparison} {contenders} />
  {#if isDone || puzzle}<Charts {comparison} {contenders} />{/if}
  {#if puzzle}
    <Shapes {names} results={results[0]} />
    {#if isDone}{#key comparison}<Boards {comparison} {puzzle} {names} />{/key}{/if}
  {/if}
</div>

<style>
  .report {
    position: absolute;
    inset: -1.5rem;
    gap: 0.75rem;
    padding: 1.1rem 1.5rem 1.5rem;
    overflow: hidden auto;
    scrollbar-gutter: stable;
  }

  .top {
    align-items: start;
  }

  .verdict {
    font-size: 1.3rem;
    font-weight: 640;
    line-height: 1.3;
    letter-spacing: -0.01em;
  }
</style>

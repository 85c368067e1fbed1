<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Repeat from '@lucide/svelte/icons/rotate-cw';
  import { duration, number } from '../../../base/words.ts';
  import { answerOf } from '../../../runs/answer.ts';
  import { runsCsv } from '../../../runs/csv.ts';
  import { describeSettings } from '../../../runs/labels.ts';
  import { shortfallOf } from '../../../runs/verdict.ts';
  import { downloadCsv } from '../../parts/download.ts';
  import Empty from '../../parts/Empty.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import { bestRuns, SORT_KEYS, sortedRuns, type Column } from './run-order.ts';
  import type { SolveSession } from './session.svelte.ts';

  const COUNTS = ['Nodes', 'Failures', 'Checks', 'Moves'] as const;
  const MOST_ROWS = 300;

  const { session, open }: { session: SolveSession; open: OpenPuzzle } = $props();
  const { runs } = $derived(session);
  let order = $state<{ column: Column; direction: 1 | -1 }>({ column: 'Run', direction: -1 });
  const counts = $derived(
    COUNTS.filter((column) => runs.some((run) => SORT_KEYS[column](run) !== undefined)),
  );
  const columns = $derived<Column[]>(['Run', 'Settings', 'Result', ...counts, 'Time']);
  const best = $derived(bestRuns(runs));

  const sortBy = (column: Column): void => {
    order = { column, direction: order.column === column && order.direction === 1 ? -1 : 1 };
  };
  const exportCsv = (): void =>
    downloadCsv(
      `${open.name} runs`,
      runsCsv(
        runs.map((run) => ({
          ...run,
          puzzle: run.current ? open.name : `${open.name} (${run.summary})`,
        })),
      ),
    );
</script>

<button class="quiet export" disabled={runs.length === 0} onclick={exportCsv}>
  <Download aria-hidden="true" />CSV
</button>
<div class="canvas-frame">
  {#if runs.length === 0}
    <Empty title="No runs yet" text="Each run is kept here, with its settings and statistics." />
  {:else}
    <table aria-label="Runs">
      <thead>
        <tr>
          {#each columns as column, index (column)}
            {@const sorted =
              order.column === column
                ? order.direction > 0
                  ? 'ascending'
                  : 'descending'
                : undefined}
            <th class:figure={index > 2} aria-sort={sorted}>
              <button class="link" onclick={() => sortBy(column)}>{column}</button>
            </th>
          {/each}
          <th><span class="unseen">Repeat</span></th>
        </tr>
      </thead>
      <tbody>
        {#each sortedRuns(runs, order.column, order.direction).slice(0, MOST_ROWS) as run (run.id)}
          {@const shortfall =
            run.outcome.status === 'solved' && run.outcome.interrupted && shortfallOf(run.outcome)}
          <tr class:shown={session.shown?.stored?.id === run.id}>
            <td title={new Date(run.createdAt).toLocaleString()}>
              {runs.length - runs.indexOf(run)}
            </td>
            <td>
              <button
                class="link"
                title="Show this run’s result"
                disabled={session.running}
                onclick={() => attempt(() => session.showStored(run))}
              >
                {describeSettings(run.settings)}
              </button>
              {#if best.has(run)}<span
                  class="tag"
                  title="The fastest way so far to answer this question"
                >
                  Best
                </span>{/if}
              {#if !run.current}<p class="earlier">Earlier version: {run.summary}</p>{/if}
            </td>
            <td>{answerOf(open.puzzle.kind, run.outcome)}{shortfall ? ` (${shortfall})` : ''}</td>
            {#each counts as column (column)}
              {@const amount = SORT_KEYS[column](run)}
              <td class="figure">{amount === undefined ? '–' : number(amount)}</td>
            {/each}
            <td class="figure">{duration(run.outcome.ms)}</td>
            <td>
              <button
                class="quiet icon"
                aria-label="Repeat this run"
                title="Repeat this run"
                disabled={session.running}
                onclick={() => attempt(() => session.repeat(run))}
              >
                <Repeat aria-hidden="true" />
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</div>

<style>
  .export {
    justify-self: end;
  }

  .canvas-frame {
    display: grid;
    grid-area: 2 / 1 / -1 / -1;
    overflow: auto;
    --control: 1.6rem;
  }

  table {
    align-self: start;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }

  th button {
    color: inherit;
    white-space: nowrap;
  }

  [aria-sort='ascending'] button::after {
    content: '↑';
  }

  [aria-sort='descending'] button::after {
    content: '↓';
  }

  td .link {
    display: inline;
    font-variant-numeric: normal;
  }

  .shown {
    background: var(--accent-tint);
  }

  .earlier {
    color: var(--note);
  }
</style>

<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { capitalised, count, duration, number } from '../../../base/words.ts';
  import type { Comparison } from '../../../contract/schemas/comparison.ts';
  import { answerOf } from '../../../runs/answer.ts';
  import { describeSettings } from '../../../runs/labels.ts';
  import { COUNT_NAMES } from '../../../runs/statistics.ts';
  import { shortfallOf, type Contender } from '../../../runs/verdict.ts';
  import type { Outcome } from '../../../solver/run.ts';
  import { seriesColour } from './series.ts';
  import type { CompareSession } from './session.svelte.ts';

  const {
    session,
    comparison,
    contenders,
  }: { session: CompareSession; comparison: Comparison; contenders: Contender[] } = $props();
  const { live, running } = $derived(session);
  const { results, puzzle } = $derived(comparison);

  const outcomesOf = (setting: number): Outcome[] => [
    ...contenders[setting].results.flatMap((result) => result?.outcome ?? []),
    ...(live?.setting === setting ? [live.outcome] : []),
  ];
  const counts = $derived(
    COUNT_NAMES.filter((name) =>
      contenders.some((_, setting) => outcomesOf(setting).some((outcome) => name in outcome)),
    ),
  );

  function total(setting: number, field: (typeof COUNT_NAMES)[number] | 'ms'): number | undefined {
    const amounts = outcomesOf(setting).flatMap((outcome) => outcome[field] ?? []);
    return amounts.length > 0 ? amounts.reduce((a, b) => a + b) : undefined;
  }

  function standing(setting: number): { text: string; warns?: boolean } {
    const own = results.map((row) => row[setting]);
    const done = own.filter(Boolean).length;
    if (done < own.length)
      return {
        text:
          live?.setting !== setting && done === 0
            ? 'Waiting'
            : own.length > 1
              ? `Puzzle ${done + 1} of ${own.length}`
              : 'Running',
      };
    const shortfalls = own.flatMap(
      (result) => result?.error ?? shortfallOf(result!.measurement!.outcome) ?? [],
    );
    if (!puzzle)
      return {
        text: `${own.length - shortfalls.length} of ${own.length} finished`,
        warns: shortfalls.length > 0,
      };
    return shortfalls.length > 0
      ? { text: capitalised(shortfalls[0]), warns: true }
      : { text: answerOf(puzzle.kind, own[0]!.measurement!.outcome) };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it may need scrolling) -->
<div class="sheet" role="group" aria-label="Figures" tabindex="0">
  <table aria-label="Results">
    <thead>
      <tr>
        <th>Setting</th>
        <th>Result</th>
        {#each counts as name (name)}<th class="figure">{capitalised(name)}</th>{/each}
        <th class="figure">{puzzle ? 'Median time' : 'Total time'}</th>
        {#if puzzle}<th class="figure">Spread</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each contenders as { name, results: [first] }, setting (name)}
        {@const { text, warns } = standing(setting)}
        {@const time = total(setting, 'ms')}
        <tr>
          <th scope="row" title={describeSettings(comparison.settings[setting])}>
            <i style:background={seriesColour(setting)}></i>{name}
          </th>
          <td>
            <span class={warns && text.length < 30 ? 'tag warning' : undefined}>{text}</span>
            {#if running && !results.at(-1)![setting]}
              <button
                class="quiet icon"
                aria-label="Stop {name}"
                title="Stop {name}"
                onclick={() => session.stop(setting)}
              >
                <Square aria-hidden="true" />
              </button>
            {/if}
          </td>
          {#each counts as field (field)}
            {@const amount = total(setting, field)}
            <td class="figure">{amount === undefined ? '–' : number(amount)}</td>
          {/each}
          <td class="figure">{time === undefined ? '–' : duration(time)}</td>
          {#if puzzle}
            <td
              class="figure soft"
              title={first
                ? `${count(first.repeats, 'timed run')} on ${count(first.seeds, 'seed')}`
                : undefined}
            >
              {first && first.repeats > 1
                ? `${duration(first.fastestMs)} – ${duration(first.slowestMs)}`
                : first
                  ? 'one run'
                  : '–'}
            </td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: none;
    padding-block: 0.2rem;
    overflow-x: auto;
    --control: 1.25rem;
  }

  tbody th {
    font-variant-numeric: normal;
    font-weight: 560;
  }

  tr:last-child > :is(td, th[scope]) {
    border-bottom: 0;
  }

  i {
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    margin-right: 0.45rem;
    border-radius: 2px;
  }

  button {
    vertical-align: middle;
    margin-block: -0.2rem;
  }
</style>

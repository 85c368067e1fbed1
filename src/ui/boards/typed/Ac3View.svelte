<script lang="ts">
  import type { Snippet } from 'svelte';
  import { count, list } from '../../../base/words.ts';
  import type { Drawing } from '../../../kinds/typed/analysis.ts';
  import type { Pair } from '../../../solver/model.ts';
  import { ac3StateBefore, type Ac3Trace } from '../../../solver/trace/ac3-trace.ts';
  import Stepper from '../../parts/Stepper.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { provide } from '../../state/commands.svelte.ts';
  import Network from './Network.svelte';

  const { drawing, trace, heading }: { drawing: Drawing; trace: Ac3Trace; heading: Snippet } =
    $props();
  const { arcs, revisions, wider } = $derived(trace);
  const { variables, constraints } = $derived(drawing.model);
  /** -1 is the start, and one past the last revision is the end. */
  let index = $state(-1);

  const revision = $derived(revisions[index] as (typeof revisions)[number] | undefined);
  const arc = $derived(revision && arcs[revision.arc]);
  const { domains, queue } = $derived(ac3StateBefore(trace, index + 1));
  const removed = $derived(revision?.removed.map((value): Pair => [arc!.from, value]));
  const emptied = $derived(domains.findIndex(({ length }) => length === 0));
  const arcName = (each: number): string =>
    `(${variables[arcs[each].from].name}, ${variables[arcs[each].to].name})`;

  const text = $derived.by(() => {
    if (index < 0)
      return `The queue starts with ${count(arcs.length, 'arc')}: each constraint on two variables, in both directions.`;
    if (!revision || !arc)
      return emptied < 0
        ? 'The queue is empty, so every arc is consistent.'
        : `${variables[emptied].name} has no value left, so there is no solution.`;
    const [from, to] = [variables[arc.from].name, variables[arc.to].name];
    const rule = constraints[arc.constraint].label;
    if (revision.removed.length === 0)
      return `Under ${rule}, every value of ${from} has a support in ${to}.`;
    const again =
      revision.queued.length > 0
        ? ` That puts ${list(revision.queued.map(arcName))} back in the queue.`
        : '';
    return `Under ${rule}, no value of ${to} supports ${from} = ${list(revision.removed, 'or')}, so ${revision.removed.length === 1 ? 'it goes' : 'they go'}.${again}`;
  });

  provide({ step: { run: () => index++, enabled: () => index < revisions.length } });
</script>

<Workspace label="AC-3">
  {#snippet stage()}
    <Network
      {drawing}
      {arc}
      scene={{ candidates: domains, removed, area: arc && [[arc.from, 0]] }}
    />
  {/snippet}
  {#snippet panel()}
    {@render heading()}
    <div class="stack">
      <Stepper
        what="revision"
        index={index + 1}
        total={revisions.length + 2}
        text={index < 0
          ? 'Start'
          : revision
            ? `Revision ${index + 1} of ${revisions.length}`
            : 'End'}
        onchange={(next) => (index = next - 1)}
      />
      <div class="told" role="status" aria-label="Revision">
        {#if revision}<h2>Revising {arcName(revision.arc)}</h2>{/if}
        <p>{text}</p>
      </div>
      {#if wider > 0}<p class="message">
          AC-3 leaves out {count(wider, 'constraint')} on three or more variables.
        </p>{/if}
    </div>
    <div class="stack">
      <h2>Queue</h2>
      <ol aria-label="Queue">
        {#each queue as each (each)}<li
            class:fresh={revision?.queued.includes(each)}
            title={constraints[arcs[each].constraint].label}
          >
            {arcName(each)}
          </li>{/each}
      </ol>
      {#if queue.length === 0}<p class="soft">Empty.</p>{/if}
    </div>
  {/snippet}
</Workspace>

<style>
  .told {
    min-height: 6.5rem;
  }

  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    padding: 0;
    list-style: none;
  }

  li {
    padding: 0.15rem 0.5rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .fresh {
    border: 1px dashed var(--accent);
    color: var(--accent);
    font-weight: 620;
  }
</style>

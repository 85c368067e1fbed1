<script lang="ts">
  import { LIMITS } from '../../../base/limits.ts';
  import { count } from '../../../base/words.ts';
  import { FAMILIES } from '../../../kinds/index.ts';
  import type { Label } from '../../../runs/labels.ts';
  import { range } from '../../../solver/model.ts';
  import NumberField from '../../parts/NumberField.svelte';
  import SelectField from '../../parts/SelectField.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import PuzzlePicker from './PuzzlePicker.svelte';
  import type { CompareSession } from './session.svelte.ts';

  const SCOPES: Record<string, Label> = {
    one: { label: 'This puzzle' },
    library: { label: 'Several puzzles' },
    ...Object.fromEntries(
      FAMILIES.map(({ kind, plural }) => [kind, { label: `A range of ${plural}` }]),
    ),
  };
  /** A wider range than this is sampled at even steps. */
  const MOST_SIZES = LIMITS.subjects / 8;

  const { session, open }: { session: CompareSession; open: OpenPuzzle } = $props();
  const over: Partial<Record<string, number[]>> = $derived(session.over ?? {});
  const { ids } = $derived(over);
  const family = $derived(FAMILIES.find(({ kind }) => over[kind]));
  let picking = $state(false);
  /** Changes when the picker is cancelled, to put the menu back. */
  let attempts = $state(0);

  function span(kind: string, from: number, to: number): void {
    const steps = Math.min(MOST_SIZES - 1, to - from);
    session.over = {
      [kind]: range(0, steps).map(
        (step) => from + Math.round((step * (to - from)) / Math.max(1, steps)),
      ),
    };
  }

  function choose(scope: string): void {
    const chosen = FAMILIES.find(({ kind }) => kind === scope);
    if (scope === 'library') picking = true;
    else if (chosen) span(chosen.kind, ...chosen.usual);
    else session.over = undefined;
  }

  function picked(chosen?: number[]): void {
    picking = false;
    if (chosen) session.over = { ids: chosen };
    else attempts++;
  }
</script>

{#key attempts}
  <SelectField
    label="On"
    options={SCOPES}
    value={ids ? 'library' : (family?.kind ?? 'one')}
    onchange={choose}
  />
{/key}
{#if ids}
  <button onclick={() => (picking = true)}>{count(ids.length, 'puzzle')} chosen…</button>
{:else if family}
  {@const { kind, largest } = family}
  {@const sizes = over[kind]!}
  {@const [from, to] = [sizes[0], sizes.at(-1)!]}
  <NumberField
    label="From"
    value={from}
    min={1}
    max={largest}
    onchange={(size = from) => span(kind, size, Math.max(size, to))}
  />
  <NumberField
    label="To"
    value={to}
    min={1}
    max={largest}
    onchange={(size = to) => span(kind, Math.min(from, size), size)}
  />
{/if}
{#if picking}<PuzzlePicker
    kind={open.puzzle.kind}
    initial={ids ?? [open.id]}
    ondone={picked}
  />{/if}

<script lang="ts">
  import { LIMITS } from '../../../base/limits.ts';
  import { count } from '../../../base/words.ts';
  import { MOST_SUBJECTS } from '../../../contract/comparison.ts';
  import { range } from '../../../solver/model.ts';
  import NumberField from '../../parts/NumberField.svelte';
  import SelectField from '../../parts/SelectField.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import PuzzlePicker from './PuzzlePicker.svelte';
  import type { CompareSession } from './session.svelte.ts';

  const SCOPES = {
    one: { label: 'This puzzle' },
    library: { label: 'Several puzzles' },
    queens: { label: 'A range of queens' },
  };
  /** A wider range than this is sampled at even steps. */
  const MOST_SIZES = MOST_SUBJECTS / 8;

  const { session, open }: { session: CompareSession; open: OpenPuzzle } = $props();
  const { over } = $derived(session);
  const ids = $derived(over && 'ids' in over ? over.ids : undefined);
  const sizes = $derived(over && 'queens' in over ? over.queens : undefined);
  let picking = $state(false);
  /** Changes when the picker is cancelled, to put the menu back. */
  let attempts = $state(0);

  function span(from: number, to: number): void {
    const steps = Math.min(MOST_SIZES - 1, to - from);
    session.over = {
      queens: range(0, steps).map(
        (step) => from + Math.round((step * (to - from)) / Math.max(1, steps)),
      ),
    };
  }

  function choose(scope: keyof typeof SCOPES): void {
    if (scope === 'library') picking = true;
    else if (scope === 'queens') span(4, 11);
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
    value={ids ? 'library' : sizes ? 'queens' : 'one'}
    onchange={choose}
  />
{/key}
{#if ids}
  <button onclick={() => (picking = true)}>{count(ids.length, 'puzzle')} chosen…</button>
{:else if sizes}
  {@const [from, to] = [sizes[0], sizes.at(-1)!]}
  <NumberField
    label="From"
    value={from}
    min={1}
    max={LIMITS.queens}
    onchange={(size = from) => span(size, Math.max(size, to))}
  />
  <NumberField
    label="To"
    value={to}
    min={1}
    max={LIMITS.queens}
    onchange={(size = to) => span(Math.min(from, size), size)}
  />
{/if}
{#if picking}<PuzzlePicker
    kind={open.puzzle.kind}
    initial={ids ?? [open.id]}
    ondone={picked}
  />{/if}

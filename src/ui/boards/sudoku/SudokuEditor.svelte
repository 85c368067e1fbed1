<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../../base/words.ts';
  import { blankSudoku, withGiven, type Sudoku } from '../../../kinds/sudoku/puzzle.ts';
  import SolvabilityBadge from '../../modes/edit/SolvabilityBadge.svelte';
  import Field from '../../parts/Field.svelte';
  import Segmented from '../../parts/Segmented.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { digitOf, isErase } from '../../state/keys.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { refocusBoard } from '../focus.ts';
  import type { Interaction } from '../SquareGrid.svelte';
  import { CageDraft } from './cage-draft.svelte.ts';
  import NumberPad from './NumberPad.svelte';
  import SudokuBoard from './SudokuBoard.svelte';

  const TOOLS = [
    { value: 'digits', label: 'Digits' },
    { value: 'cages', label: 'Killer cages' },
  ] as const;

  const { open }: { open: OpenPuzzle<Sudoku> } = $props();
  const draft = untrack(() => new CageDraft(open));
  const { puzzle } = $derived(open);
  const { cages = [] } = $derived(puzzle);
  const givens = $derived(puzzle.givens.filter(Boolean).length);
  let tool = $state<'digits' | 'cages'>('digits');
  let chosen = $state(0);
  const cursor = $derived(Math.min(chosen, puzzle.givens.length - 1));

  function enter(digit: number): void {
    if (digit <= puzzle.size) open.edit(withGiven(puzzle, cursor, digit));
  }

  function typeDigit(event: KeyboardEvent): boolean {
    const digit = isErase(event) ? 0 : digitOf(event);
    if (digit !== undefined) enter(digit);
    else if (event.key === ' ') chosen = (cursor + 1) % puzzle.givens.length;
    return digit !== undefined || event.key === ' ';
  }

  const interaction = $derived<Interaction>({
    cursor,
    oncursor: (cell) => (chosen = cell),
    ...(tool === 'digits'
      ? { onkey: typeDigit }
      : {
          onkey: (event) => draft.handleKey(event, cursor),
          onpress: (cell) => draft.toggle(cell),
          ondrag: (cell) => {
            chosen = cell;
            draft.add(cell);
          },
        }),
  });
</script>

<Workspace label="Edit the sudoku">
  {#snippet stage()}
    <SudokuBoard
      {puzzle}
      {interaction}
      scene={tool === 'cages' ? { area: draft.cells.map((cell) => [cell, 0]) } : {}}
    />
  {/snippet}
  {#snippet panel()}
    <div class="stack"><SolvabilityBadge {puzzle} /></div>
    <div class="stack">
      <div role="presentation" onclick={refocusBoard}>
        <Segmented
          label="Enter"
          options={TOOLS}
          value={tool}
          onchange={(value) => (tool = value)}
        />
      </div>
      {#if tool === 'digits'}
        <NumberPad size={puzzle.size} ondigit={enter} />
        <p class="soft">
          Type a digit, and move with the arrows or <kbd>Space</kbd>. Or paste a whole puzzle, as
          one line or as a grid.
        </p>
      {:else}
        <p class="soft">
          Drag across some cells, or pick them with <kbd>Space</kbd>. Then type their sum and press
          <kbd>Enter</kbd>.
        </p>
        <Field label="Sum" error={draft.error}>
          {#snippet children(control)}
            <input
              {...control}
              inputmode="numeric"
              maxlength="2"
              bind:value={draft.sum}
              onkeydown={({ key }) => key === 'Enter' && draft.commit()}
            />
          {/snippet}
        </Field>
        <div class="row" role="presentation" onclick={refocusBoard}>
          <button
            class="primary grow"
            disabled={draft.cells.length === 0}
            onclick={() => draft.commit()}
          >
            Make cage
          </button>
          <button
            class="grow"
            disabled={!cages.some(({ cells }) => cells.includes(cursor))}
            onclick={() => draft.removeAt(cursor)}
          >
            Remove cage
          </button>
        </div>
      {/if}
    </div>
    <div class="row spread">
      <span class="soft">
        {count(givens, 'given')}{cages.length > 0 ? `, ${count(cages.length, 'cage')}` : ''}
      </span>
      <button
        disabled={givens + cages.length === 0}
        onclick={() => open.edit(blankSudoku(puzzle.size))}
      >
        Clear the grid
      </button>
    </div>
  {/snippet}
</Workspace>

<script lang="ts">
  import { count } from '../../../explain/words.ts';
  import { blankSudoku, withGiven, type Sudoku } from '../../../kinds/sudoku/puzzle.ts';
  import SolvabilityBadge from '../../modes/edit/SolvabilityBadge.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { digitOf, isErase } from '../../state/keys.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import NumberPad from './NumberPad.svelte';
  import SudokuBoard from './SudokuBoard.svelte';

  const { open }: { open: OpenPuzzle<Sudoku> } = $props();
  const { puzzle } = $derived(open);
  const givens = $derived(puzzle.givens.filter(Boolean).length);
  let chosen = $state(0);
  const cursor = $derived(Math.min(chosen, puzzle.givens.length - 1));

  function enter(digit: number): void {
    if (digit <= puzzle.size) open.edit(withGiven(puzzle, cursor, digit));
  }

  function onkey(event: KeyboardEvent): boolean {
    const digit = isErase(event) ? 0 : digitOf(event);
    if (digit !== undefined) enter(digit);
    else if (event.key === ' ') chosen = (cursor + 1) % puzzle.givens.length;
    return digit !== undefined || event.key === ' ';
  }
</script>

<Workspace label="Edit the sudoku">
  {#snippet stage()}
    <SudokuBoard {puzzle} interaction={{ cursor, oncursor: (cell) => (chosen = cell), onkey }} />
  {/snippet}
  {#snippet panel()}
    <div class="stack"><SolvabilityBadge {puzzle} /></div>
    <div class="stack">
      <div class="row spread">
        <h2>Givens</h2>
        <span class="soft">{count(givens, 'given')}</span>
      </div>
      <NumberPad size={puzzle.size} ondigit={enter} />
      <p class="soft">
        Type a digit, and move with the arrows or <kbd>Space</kbd>. Or paste a whole puzzle, as one
        line or as a grid.
      </p>
    </div>
    <div class="stack">
      <button disabled={givens === 0} onclick={() => open.edit(blankSudoku(puzzle.size))}>
        Clear the grid
      </button>
    </div>
  {/snippet}
</Workspace>

<script lang="ts">
  import { LIMITS } from '../../../base/limits.ts';
  import {
    blankQueens,
    cleared,
    resized,
    toggled,
    type Queens,
  } from '../../../kinds/queens/puzzle.ts';
  import SolvabilityBadge from '../../modes/edit/SolvabilityBadge.svelte';
  import NumberField from '../../parts/NumberField.svelte';
  import Segmented from '../../parts/Segmented.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { isErase, keyOf } from '../../state/keys.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import QueensBoard from './QueensBoard.svelte';
  import { squareAt } from './squares.ts';

  type Tool = 'queens' | 'blocked';

  const TOOLS = [
    { value: 'queens', label: 'Place queens' },
    { value: 'blocked', label: 'Block squares' },
  ] as const;

  const { open }: { open: OpenPuzzle<Queens> } = $props();
  const { puzzle } = $derived(open);
  let tool = $state<Tool>('queens');
  let chosen = $state(0);
  const cursor = $derived(Math.min(chosen, puzzle.size ** 2 - 1));

  const toggle = (what: Tool): void =>
    open.edit(toggled(puzzle, what, squareAt(cursor, puzzle.size)));

  function onkey(event: KeyboardEvent): boolean {
    const tools: Partial<Record<string, Tool>> = {
      ' ': tool,
      enter: tool,
      q: 'queens',
      x: 'blocked',
    };
    const what = tools[keyOf(event)];
    if (what) toggle(what);
    else if (isErase(event)) open.edit(cleared(puzzle, squareAt(cursor, puzzle.size)));
    return what !== undefined || isErase(event);
  }
</script>

<Workspace label="Edit the board">
  {#snippet stage()}
    <QueensBoard
      {puzzle}
      interaction={{
        cursor,
        oncursor: (cell) => (chosen = cell),
        onpress: (_, { button }) => toggle(button === 2 ? 'blocked' : tool),
        onkey,
      }}
    />
  {/snippet}
  {#snippet panel()}
    <div class="stack"><SolvabilityBadge {puzzle} /></div>
    <div class="stack">
      <NumberField
        label="Queens"
        value={puzzle.size}
        min={1}
        max={LIMITS.queens}
        help="The board has as many rows and columns."
        onchange={(size = puzzle.size) => open.edit(resized(puzzle, size))}
      />
    </div>
    <div class="stack">
      <h2>Givens</h2>
      {#if puzzle.size <= LIMITS.queensOnBoard}
        <Segmented
          label="A click will"
          options={TOOLS}
          value={tool}
          onchange={(value) => (tool = value)}
        />
        <p class="soft">
          Click a square, or press <kbd>Q</kbd> for a queen and <kbd>X</kbd> for a block. Small crosses
          mark the squares under attack.
        </p>
      {:else}
        <p class="soft">
          Queens and blocks can be placed on boards of up to {LIMITS.queensOnBoard} squares a side.
        </p>
      {/if}
    </div>
    <div class="stack">
      <button
        disabled={puzzle.queens.length + puzzle.blocked.length === 0}
        onclick={() => open.edit(blankQueens(puzzle.size))}
      >
        Clear the board
      </button>
    </div>
  {/snippet}
</Workspace>

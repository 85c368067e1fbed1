<script lang="ts">
  import { LIMITS } from '../../../base/limits.ts';
  import type { Colouring } from '../../../kinds/colouring/puzzle.ts';
  import NumberField from '../../parts/NumberField.svelte';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';

  const { open }: { open: OpenPuzzle<Colouring> } = $props();
</script>

<NumberField
  label="Colours"
  value={open.puzzle.colours ?? undefined}
  min={1}
  max={LIMITS.vertices}
  placeholder="The fewest"
  help="The most that may be used. Leave it empty to find the fewest."
  onchange={(colours) => open.edit({ ...open.puzzle, colours: colours ?? null })}
/>

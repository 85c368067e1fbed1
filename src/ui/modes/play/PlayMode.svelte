<script lang="ts">
  import { viewOf } from '../../boards/index.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';

  const { open }: { open: OpenPuzzle } = $props();
  const Player = $derived(viewOf(open.puzzle).Player);
</script>

<Player {open} />

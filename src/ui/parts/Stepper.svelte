<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { capitalised, number } from '../../base/words.ts';

  interface Props {
    /** What is stepped through, in the singular. */
    what: string;
    index: number;
    total: number;
    /** In place of the position. */
    text?: string;
    onchange: (index: number) => void;
  }

  const { what, index, total, text, onchange }: Props = $props();
</script>

<div class="row spread">
  <button
    class="icon"
    aria-label="Previous {what}"
    disabled={index <= 0}
    onclick={() => onchange(index - 1)}
  >
    <ChevronLeft aria-hidden="true" />
  </button>
  <span aria-live="polite">
    {text ?? `${capitalised(what)} ${number(index + 1)} of ${number(total)}`}
  </span>
  <button
    class="icon"
    aria-label="Next {what}"
    disabled={index >= total - 1}
    onclick={() => onchange(index + 1)}
  >
    <ChevronRight aria-hidden="true" />
  </button>
</div>

<script lang="ts">
  const MOST_SHOWN = 100_000;

  const { label, text }: { label: string; text: string } = $props();

  /** Through a copy event, which needs no permission, and takes all of a text that is only partly shown. */
  export function copy(): void {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    document.execCommand('copy');
    document.removeEventListener('copy', fill);
  }
</script>

<textarea
  readonly
  aria-label={label}
  wrap="off"
  value={text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text}></textarea>

<style>
  textarea {
    height: 20rem;
    font-size: var(--text-small);
  }
</style>

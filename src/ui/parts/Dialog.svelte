<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: string;
    /** It holds work, so only its buttons close it. */
    insistent?: boolean;
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, width = '34rem', insistent, onclose, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => {
      if (document.activeElement === document.body) opener?.focus();
    };
  }
</script>

<dialog
  aria-labelledby={id}
  style:width
  closedby={insistent ? 'none' : 'any'}
  {onclose}
  {@attach showModal}
>
  <h2 {id} class="clipped">{title}</h2>
  <div class="body stack">{@render children()}</div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  <button class="quiet icon close" aria-label="Close" onclick={onclose}>
    <X aria-hidden="true" />
  </button>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    gap: 1rem;
    max-height: 90vh;
    margin: auto;
    padding: 1.25rem 1.5rem 1.5rem;
    border: 1px solid var(--line);
    border-radius: 0.875rem;
    background: var(--page);
    color: inherit;
    box-shadow: var(--shadow);
  }

  dialog::backdrop {
    background: #12131659;
  }

  h2 {
    flex: none;
    padding-right: 2rem;
    font-size: var(--text-large);
  }

  .body {
    margin: -0.25rem;
    padding: 0.25rem;
    overflow-y: auto;
  }

  .actions {
    justify-content: end;
  }

  .close {
    position: absolute;
    top: 1rem;
    right: 1rem;
  }
</style>

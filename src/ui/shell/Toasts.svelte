<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { attempt, toasts, type Toast } from '../state/toasts.svelte.ts';

  function act(toast: Toast): void {
    toasts.dismiss(toast);
    void attempt(() => toast.action?.run());
  }
</script>

<section class="stack" aria-label="Notifications" aria-live="polite">
  {#each toasts.shown as toast (toast)}
    <div class="row" class:error={toast.isError}>
      <p class="grow" role={toast.isError ? 'alert' : undefined}>{toast.text}</p>
      {#if toast.action}<button class="link" onclick={() => act(toast)}>
          {toast.action.label}
        </button>{/if}
      <button class="quiet icon" aria-label="Dismiss" onclick={() => toasts.dismiss(toast)}>
        <X aria-hidden="true" />
      </button>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: 0.75rem;
    bottom: 0.75rem;
    width: calc(var(--panel-width) - 1.5rem);
    gap: 0.4rem;
  }

  div {
    padding: 0.3rem 0.3rem 0.3rem 0.9rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  p {
    padding: 0.3rem 0;
  }

  .error {
    border-color: var(--bad);
    background: var(--bad-wash);
  }
</style>

<script lang="ts">
  import { untrack } from 'svelte';
  import Intake from '../library/Intake.svelte';
  import Library from '../library/Library.svelte';
  import { MODES } from '../modes/index.ts';
  import CommandButton from '../parts/CommandButton.svelte';
  import Empty from '../parts/Empty.svelte';
  import { later } from '../parts/later.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { listeners } from '../state/backend.ts';
  import { provide, runFromKeyboard, runFromMenu } from '../state/commands.svelte.ts';
  import { curtain } from '../state/curtain.svelte.ts';
  import { saving } from '../state/saving.svelte.ts';
  import Banners from './Banners.svelte';
  import Header from './Header.svelte';
  import Toasts from './Toasts.svelte';

  const NewDialog = later(() => import('../library/NewDialog.svelte'));
  const Shortcuts = later(() => import('./Shortcuts.svelte'));

  let dialog = $state<'new' | 'shortcuts' | null>(null);
  const View = $derived(MODES[app.mode].View);
  const closeDialog = (): void => {
    dialog = null;
  };

  listeners.command = runFromMenu;
  listeners.libraryChanged = () => app.catchUp();
  listeners.reconnected = () => void saving.saver.flush().then(() => app.catchUp());
  // Whatever was opened may have changed since it was read.
  $effect(() => {
    if (curtain.isUp && app.open !== undefined) untrack(() => app.catchUp());
  });
  provide({
    newPuzzle: { run: () => (dialog = 'new') },
    shortcuts: { run: () => (dialog = 'shortcuts') },
  });

  function onbeforeunload(event: Event): void {
    app.open?.beforeUnload();
    saving.saver.sendAll();
    if (saving.state.status === 'failed') event.preventDefault();
  }
</script>

<svelte:window onkeydown={runFromKeyboard} {onbeforeunload} />
<svelte:head><title>{app.open ? `${app.open.name} – Fixpoint` : 'Fixpoint'}</title></svelte:head>

<div class="app">
  {#if curtain.isUp}<Library />{/if}
  <main class:bare={!curtain.isUp}>
    {#if app.open && curtain.isUp}{#key app.open}<Header open={app.open} />{/key}{/if}
    <Banners />
    {#if app.open}
      {#key app.open}<View open={app.open} />{/key}
    {:else if app.started}
      <Empty
        title="No puzzle is open"
        text="Start a new one, import a file, or just paste a sudoku."
      >
        <CommandButton name="newPuzzle" text="New puzzle" class="primary" />
        <CommandButton name="importFile" text="Import a file" />
      </Empty>
    {/if}
  </main>
</div>

<Intake />
<Toasts />
{#if dialog === 'new'}<NewDialog onclose={closeDialog} />{/if}
{#if dialog === 'shortcuts'}<Shortcuts onclose={closeDialog} />{/if}

<style>
  .app {
    display: grid;
    grid-template: 100vh / var(--library-width) minmax(0, 1fr);
    background: var(--side);
  }

  main {
    display: flex;
    flex-direction: column;
    grid-column: 2;
    background: var(--page);
  }

  .bare {
    padding-top: var(--header-height);
  }
</style>

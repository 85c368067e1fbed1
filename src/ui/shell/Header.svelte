<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Share from '@lucide/svelte/icons/share';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { LIMITS } from '../../base/limits.ts';
  import { saveKeepsake } from '../library/keepsake.ts';
  import { printPicture } from '../library/printing.ts';
  import { MODES } from '../modes/index.ts';
  import CommandButton from '../parts/CommandButton.svelte';
  import { later } from '../parts/later.svelte.ts';
  import Segmented from '../parts/Segmented.svelte';
  import { app, type Mode } from '../state/app.svelte.ts';
  import { JobSlot } from '../state/backend.ts';
  import { provide } from '../state/commands.svelte.ts';
  import { connection } from '../state/connection.svelte.ts';
  import { keysLabel } from '../state/keys.ts';
  import type { OpenPuzzle } from '../state/open-puzzle.svelte.ts';
  import { saving } from '../state/saving.svelte.ts';
  import { attempt } from '../state/toasts.svelte.ts';

  const ExportDialog = later(() => import('../library/ExportDialog.svelte'));

  const SAVE_LABELS = { saved: 'Saved', saving: 'Saving', failed: 'Not saved' };

  const { open }: { open: OpenPuzzle } = $props();
  let nameField: HTMLInputElement;
  let exporting = $state(false);
  const saveLabel = $derived.by(() => {
    if (app.temporary) return 'Not kept';
    const { status } = saving.state;
    return open.isDeleted && status === 'saved' ? 'Deleted' : SAVE_LABELS[status];
  });
  const modes = (Object.keys(MODES) as Mode[]).map((value) => ({
    value,
    label: MODES[value].label,
    title: `${MODES[value].purpose} (${keysLabel(`${value}Mode`)})`,
  }));

  provide({
    rename: { run: () => nameField.select() },
    // The formats are written by the backend. Without it, the page can still write its own.
    exportPuzzle: { run: () => (connection.isLost ? saveKeepsake(open) : (exporting = true)) },
    print: { run: print },
    duplicate: { run: () => app.duplicate(open) },
    delete: { run: () => app.delete(open) },
    ...Object.fromEntries(
      modes.map(({ value }) => [`${value}Mode`, { run: () => (app.mode = value) }]),
    ),
  });

  async function print(): Promise<void> {
    const { puzzle, name } = open;
    const picture = await new JobSlot().run('write', {
      puzzle,
      name,
      format: 'svg',
      solved: false,
    });
    await printPicture(name, picture!.text);
  }

  function rename(): void {
    const name = nameField.value.trim();
    if (name === '' || name === open.name) nameField.value = open.name;
    else void attempt(() => app.rename(open, name));
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape') nameField.value = open.name;
    if (key === 'Escape' || key === 'Enter') nameField.blur();
  }
</script>

<header>
  <h1 class="unseen">{open.name}</h1>
  <input
    aria-label="Puzzle name"
    maxlength={LIMITS.nameLength}
    value={open.name}
    bind:this={nameField}
    onblur={rename}
    {onkeydown}
  />
  <Segmented label="Mode" options={modes} value={app.mode} onchange={(mode) => (app.mode = mode)} />
  <div class="tools row">
    <span class="soft" data-testid="save-state">
      {saveLabel}
    </span>
    <CommandButton name="undo" icon={Undo} />
    <CommandButton name="redo" icon={Redo} />
    <CommandButton name="exportPuzzle" icon={Share} />
    <CommandButton name="duplicate" icon={Copy} />
    <CommandButton name="delete" icon={Trash} />
  </div>
</header>

{#if exporting}<ExportDialog {open} onclose={() => (exporting = false)} />{/if}

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
    align-items: center;
    gap: 1rem;
    height: var(--header-height);
    padding: 0 0.75rem 0 0.9rem;
    border-bottom: 1px solid var(--line);
  }

  header > input[aria-label] {
    border-color: transparent;
    background: none;
    font-size: var(--text-large);
    font-variant-numeric: normal;
    font-weight: 620;
    text-overflow: ellipsis;
  }

  header > input[aria-label]:hover {
    border-color: var(--line);
  }

  .tools {
    justify-content: end;
    gap: 0;
  }

  span {
    width: 4.25rem;
    margin-right: 0.5rem;
    text-align: right;
    white-space: nowrap;
  }
</style>

<!-- Every way that a file or a text can come in: the open dialog, a drop, a paste, the launch. -->
<script lang="ts">
  import { later } from '../parts/later.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { api, listeners } from '../state/backend.ts';
  import { provide } from '../state/commands.svelte.ts';
  import { isTyping } from '../state/keys.ts';
  import { attempt } from '../state/toasts.svelte.ts';
  import { importer } from './importer.svelte.ts';

  const ImportDialog = later(() => import('./ImportDialog.svelte'));

  let picker: HTMLInputElement;
  let dragging = $state(false);
  provide({ importFile: { run: () => picker.click() } });

  const takeOffered = (): Promise<void> =>
    attempt(async () => importer.openOffered(await api.takeOfferedFiles({})));

  $effect(() => {
    if (!app.started) return;
    listeners.filesOffered = takeOffered;
    void takeOffered();
  });

  function picked(): void {
    const files = [...(picker.files ?? [])];
    picker.value = '';
    void attempt(() => importer.openFiles(files));
  }

  function receive(event: Event, data: DataTransfer | null): void {
    dragging = false;
    if (!data || (data.files.length === 0 && isTyping(event.target))) return;
    event.preventDefault();
    if (document.querySelector('dialog[open]')) return;
    // A spreadsheet puts a picture of the cells on the clipboard as well as their text.
    const files = [...data.files].filter(
      ({ type }) => event.type === 'drop' || !type.startsWith('image/'),
    );
    const text = data.getData('text/plain');
    if (files.length > 0) void attempt(() => importer.openFiles(files));
    else if (text !== '') void attempt(() => importer.paste(text));
  }

  function ondragover(event: DragEvent): void {
    event.preventDefault();
    dragging = event.dataTransfer?.types.includes('Files') ?? false;
  }
</script>

<svelte:document
  onpaste={(event) => receive(event, event.clipboardData)}
  ondrop={(event) => receive(event, event.dataTransfer)}
  {ondragover}
  ondragleave={({ relatedTarget }) => (dragging &&= relatedTarget !== null)}
/>

<input type="file" multiple hidden bind:this={picker} onchange={picked} />
{#if dragging}<div class="drop">Drop to import</div>{/if}
{#if importer.pending}{#key importer.pending.file}<ImportDialog
      pending={importer.pending}
    />{/key}{/if}

<style>
  .drop {
    position: fixed;
    inset: 0.75rem;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 1rem;
    background: color-mix(in srgb, var(--accent-tint) 88%, transparent);
    color: var(--accent);
    font-size: 1.5rem;
    font-weight: 600;
    pointer-events: none;
  }
</style>

<script lang="ts">
  import { tick } from 'svelte';
  import { number } from '../../base/words.ts';
  import type { KindName } from '../../kinds/index.ts';
  import type { ReadOptions } from '../../tasks/read.ts';
  import { KIND_VIEWS, viewOf } from '../boards/index.ts';
  import Dialog from '../parts/Dialog.svelte';
  import { attempt } from '../state/toasts.svelte.ts';
  import { importer, type Pending } from './importer.svelte.ts';
  import ImportRemarks from './ImportRemarks.svelte';
  import { READING_WORDS } from './table-words.ts';
  import TableReader from './TableReader.svelte';

  const { pending }: { pending: Pending } = $props();
  const { file, options, examination, isReading, progress } = $derived(pending);
  const { preview, refusal, table, alternatives = [], sheets = [] } = $derived({ ...examination });
  const fresh = $derived(preview ? preview.total - preview.duplicates : 0);
  const [format, ...found] = $derived(preview?.readAs.split(': ') ?? []);
  const sheet = $derived(options.sheet ?? examination?.sheet);
  const close = (): Promise<void> => attempt(() => importer.next());
  const choose = (changed: ReadOptions): Promise<void> => importer.choose(changed);

  /** So that Enter imports. Someone who is changing the reading keeps the focus there. */
  function focusWhenReady(button: HTMLButtonElement): void {
    if (preview && Object.keys(options).length === 0) void tick().then(() => button.focus());
  }

  function chooseSheets(value: string): void {
    const isNamed = /^\d/.test(value);
    void choose({
      kind: options.kind,
      sheet: isNamed ? sheets[Number(value)] : undefined,
      joinSheets: value === 'joined',
    });
  }
</script>

<Dialog title="Import: {file.name}" width={table ? '58rem' : '38rem'} onclose={close}>
  <div class="panes" class:two={table}>
    {#if table || sheets.length > 1}
      <div class="stack">
        {#if sheets.length > 1}
          <label>
            <span class="soft">Sheet</span>
            <select
              value={options.joinSheets ? 'joined' : sheet ? String(sheets.indexOf(sheet)) : 'each'}
              onchange={(event) => chooseSheets(event.currentTarget.value)}
            >
              <option value="each">Every sheet that holds a puzzle</option>
              <option value="joined">The sheets joined into one table</option>
              {#each sheets as name, index (index)}<option value={String(index)}>
                  {name}
                </option>{/each}
            </select>
          </label>
        {/if}
        {#if table}<TableReader {table} options={{ ...options, sheet }} onchange={choose} />{/if}
      </div>
    {/if}

    <div class="stack result" aria-busy={isReading}>
      {#if alternatives.length > 0}
        <p class="message" role="alert">
          {refusal}
          {alternatives.length > 1 ? 'Which is meant?' : 'Read it as below?'}
        </p>
        {#each alternatives as { options: offered, readAs }, index (index)}
          <button
            class="alternative"
            onclick={() => choose({ ...options, sheet, ...(offered as ReadOptions) })}
          >
            {#if offered.headings !== undefined}
              {offered.headings > 0 ? `Row ${offered.headings} is not data` : 'Every row is data'}
            {:else if offered.as}
              {READING_WORDS[offered.as].label}
            {:else}
              {KIND_VIEWS[offered.kind as KindName].title}
            {/if}
            <span class="soft">{readAs}</span>
          </button>
        {/each}
      {:else if refusal}
        <p class="message bad" role="alert">{refusal}</p>
        <p class="soft">Nothing has been changed.</p>
      {:else if preview}
        <p role="status">
          <strong>{format}:</strong>
          {found.join(': ')}
          {#if preview.duplicates > 0}
            <br />
            {preview.total === 1
              ? 'It is'
              : `${number(preview.duplicates)} ${preview.duplicates === 1 ? 'is' : 'are'}`}
            already in your library, and will not be added again.
          {/if}
        </p>
        {#if preview.total > 1}<ImportRemarks remarks={preview} />{/if}
        <div class="sample" class:single={preview.total === 1}>
          {#each preview.sample as { name, puzzle, summary }, index (index)}
            {@const { Board } = viewOf(puzzle)}
            <figure>
              {#key puzzle}<div class="small-board" inert><Board {puzzle} /></div>{/key}
              <figcaption>
                <p class="clipped">{name}</p>
                {#if preview.total > 1}<p class="soft clipped">{summary}</p>{/if}
              </figcaption>
            </figure>
          {/each}
        </div>
        {#if preview.total === 1}<ImportRemarks remarks={preview} />{/if}
      {:else}
        <p class="soft" role="status">Reading…</p>
      {/if}
    </div>
  </div>

  {#snippet actions()}
    {#if progress === undefined}
      <select
        class="kind"
        aria-label="Read as"
        value={options.kind ?? ''}
        onchange={({ currentTarget: { value } }) =>
          choose({ sheet: options.sheet, kind: (value || undefined) as KindName | undefined })}
      >
        <option value="">Detect the kind</option>
        {#each Object.entries(KIND_VIEWS) as [name, { title }] (name)}<option value={name}>
            Read as {title.toLowerCase()}
          </option>{/each}
      </select>
    {:else}
      <progress class="grow" aria-label="Importing" value={progress}></progress>
    {/if}
    <button onclick={close}>Cancel</button>
    <button
      class="primary"
      disabled={!preview || isReading || progress !== undefined}
      onclick={() => importer.confirm()}
      {@attach focusWhenReady}
    >
      {preview && fresh === 0 ? 'Open' : fresh > 1 ? `Import ${number(fresh)}` : 'Import'}
    </button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem 1.5rem;
  }

  .two {
    grid-template-columns: minmax(0, 1fr) 19rem;
  }

  .result[aria-busy='true'] {
    opacity: 0.6;
  }

  .two strong {
    display: block;
  }

  label {
    display: grid;
    gap: 0.2rem;
  }

  strong {
    font-weight: 600;
  }

  .alternative {
    flex-direction: column;
    align-items: start;
    gap: 0;
    padding-block: 0.5rem;
    text-align: left;
    white-space: normal;

    .soft {
      font-weight: 400;
    }
  }

  .sample {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 1rem;
    text-align: center;
  }

  .single {
    grid-template-columns: 20rem;
    justify-content: center;
  }

  .two .single {
    grid-template-columns: 13rem;
  }

  figcaption {
    margin-top: 0.4rem;
  }

  .kind {
    width: auto !important;
    margin-right: auto;
  }
</style>

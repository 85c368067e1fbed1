<script lang="ts">
  import { COMMAND_NAMES, COMMANDS, MENUS } from '../../contract/commands.ts';
  import { KIND_VIEWS } from '../boards/index.ts';
  import Dialog from '../parts/Dialog.svelte';
  import { keysLabel } from '../state/keys.ts';

  const { onclose }: { onclose: () => void } = $props();

  const groups = [
    ...MENUS.map((title) => ({
      title,
      keys: COMMAND_NAMES.filter(
        (name) => COMMANDS[name].menu === title && COMMANDS[name].keys,
      ).map((name) => [keysLabel(name), COMMANDS[name].label.replace('…', '')] as const),
    })),
    ...Object.values(KIND_VIEWS),
  ].filter(({ keys }) => keys.length > 0);
</script>

<Dialog title="Keyboard shortcuts" width="56rem" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may need scrolling) -->
  <div class="columns" tabindex="0" role="group" aria-label="Shortcuts">
    {#each groups as { title, keys } (title)}
      <section>
        <h3>{title}</h3>
        <dl>
          {#each keys as [pressed, effect] (pressed)}
            <div class="row spread">
              <dt>{effect}</dt>
              <dd><kbd>{pressed}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    columns: 3;
    gap: 2.25rem;
    outline: none;
    font-size: var(--text-small);
  }

  section {
    padding-bottom: 1rem;
    break-inside: avoid;
  }

  h3 {
    margin-bottom: 0.2rem;
    font-size: inherit;
    font-weight: 650;
  }

  .row {
    padding: 0.1rem 0;
    color: var(--ink-soft);
  }
</style>

<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { COMMANDS, type CommandName } from '../../contract/commands.ts';
  import { isEnabled, runCommand } from '../state/commands.svelte.ts';
  import { keysLabel } from '../state/keys.ts';

  interface Props {
    name: CommandName;
    icon?: LucideIcon;
    /** Without a text, only the icon shows. */
    text?: string;
    class?: string;
    pressed?: boolean;
  }

  const { name, icon: Icon, text, class: className, pressed }: Props = $props();
  const label = $derived(COMMANDS[name].label.replace('…', ''));
  const keys = $derived(keysLabel(name));
</script>

<button
  class={[className, !text && 'quiet icon']}
  title={keys ? `${label} (${keys})` : label}
  aria-label={text ? undefined : label}
  aria-pressed={pressed}
  disabled={!isEnabled(name)}
  onclick={() => runCommand(name)}
>
  {#if Icon}<Icon aria-hidden="true" />{/if}{text}
</button>

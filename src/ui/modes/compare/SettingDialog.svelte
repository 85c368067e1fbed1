<script lang="ts">
  import { untrack } from 'svelte';
  import type { Settings } from '../../../solver/settings.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import SettingsForm from '../SettingsForm.svelte';

  interface Props {
    initial: Settings;
    optimises: boolean;
    ondone: (settings?: Settings) => void;
  }

  const { initial, optimises, ondone }: Props = $props();
  let settings = $state.raw(untrack(() => initial));
</script>

<Dialog title="A setting to compare" width="26rem" onclose={() => ondone()}>
  <SettingsForm {settings} {optimises} onchange={(changed) => (settings = changed)} />
  {#snippet actions()}
    <button onclick={() => ondone()}>Cancel</button>
    <button class="primary" onclick={() => ondone(settings)}>Done</button>
  {/snippet}
</Dialog>

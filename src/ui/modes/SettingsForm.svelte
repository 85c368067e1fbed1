<script lang="ts">
  import { type Algorithm, type Settings, switchedTo } from '../../solver/settings.ts';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import {
    ALGORITHM_CHOICES,
    STRENGTH_CHOICES,
    VALUE_CHOICES,
    VARIABLE_CHOICES,
  } from './choices.ts';

  interface Props {
    settings: Settings;
    onchange: (settings: Settings) => void;
  }

  const { settings, onchange }: Props = $props();
  const absent = $derived(settings.algorithm === 'auto' ? 'Chosen for you' : 'Does not apply');
  const change = (changes: Partial<Settings>): void => onchange({ ...settings, ...changes });
  const choose = (algorithm: Algorithm): void => onchange(switchedTo(algorithm, settings));
</script>

<ChoiceField
  label="Algorithm"
  choices={ALGORITHM_CHOICES}
  value={settings.algorithm}
  onchange={choose}
/>
<ChoiceField
  label="Propagation"
  choices={STRENGTH_CHOICES}
  value={settings.propagation}
  {absent}
  onchange={(propagation) => change({ propagation })}
/>
<ChoiceField
  label="Variable"
  choices={VARIABLE_CHOICES}
  value={settings.variable}
  {absent}
  onchange={(variable) => change({ variable })}
/>
<ChoiceField
  label="Value"
  choices={VALUE_CHOICES}
  value={settings.value}
  {absent}
  onchange={(value) => change({ value })}
/>

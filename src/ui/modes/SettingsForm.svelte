<script lang="ts">
  import { switchedTo, type Algorithm, type Settings } from '../../solver/settings.ts';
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
  const isAuto = $derived(settings.algorithm === 'auto');
  // As on the command line, tuning the automatic algorithm means running plain propagation.
  const tunable = $derived(isAuto ? switchedTo('propagate', settings) : settings);
  const absent = $derived(isAuto ? 'Chosen for you' : 'Does not apply');
  const change = (changes: Partial<Settings>): void => onchange({ ...tunable, ...changes });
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
  disabled={!tunable.propagation}
  {absent}
  onchange={(propagation) => change({ propagation })}
/>
<ChoiceField
  label="Variable"
  choices={VARIABLE_CHOICES}
  value={settings.variable}
  disabled={!tunable.variable}
  {absent}
  onchange={(variable) => change({ variable })}
/>
<ChoiceField
  label="Value"
  choices={VALUE_CHOICES}
  value={settings.value}
  disabled={!tunable.value}
  {absent}
  onchange={(value) => change({ value })}
/>

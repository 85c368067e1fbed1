<script lang="ts">
  import {
    ALGORITHM_LABELS,
    REFINEMENT_LABELS,
    RESTORE_LABELS,
    STRENGTH_LABELS,
    VALUE_LABELS,
    VARIABLE_LABELS,
  } from '../../runs/labels.ts';
  import { isLocal, objectionTo, switchedTo, type Settings } from '../../solver/settings.ts';
  import Checkbox from '../parts/Checkbox.svelte';
  import NumberField from '../parts/NumberField.svelte';
  import SelectField from '../parts/SelectField.svelte';

  interface Props {
    settings: Settings;
    optimises: boolean;
    onchange: (settings: Settings) => void;
  }

  const REFINEMENTS = Object.keys(REFINEMENT_LABELS) as (keyof typeof REFINEMENT_LABELS)[];
  const NOT_APPLICABLE = 'Does not apply';

  const { settings, optimises, onchange }: Props = $props();
  const isAuto = $derived(settings.algorithm === 'auto');
  // As on the command line, tuning the automatic algorithm means running plain propagation.
  const tunable = $derived(isAuto ? switchedTo('propagate', settings) : settings);
  const absent = $derived(isAuto ? 'Chosen for you' : NOT_APPLICABLE);
  const change = (changes: Partial<Settings>): void => onchange({ ...tunable, ...changes });
</script>

<SelectField
  label="Algorithm"
  options={ALGORITHM_LABELS}
  value={settings.algorithm}
  objection={(algorithm) =>
    algorithm === 'lns' && !optimises ? 'there is no objective to improve on' : undefined}
  onchange={(algorithm) => onchange(switchedTo(algorithm, settings))}
/>
<SelectField
  label="Propagation"
  options={STRENGTH_LABELS}
  value={settings.propagation}
  disabled={!tunable.propagation}
  {absent}
  onchange={(propagation) => change({ propagation })}
/>
<SelectField
  label="Variable"
  options={VARIABLE_LABELS}
  value={settings.variable}
  disabled={!tunable.variable}
  objection={(order) => objectionTo(tunable.algorithm, 'variable', order)}
  {absent}
  onchange={(variable) => change({ variable })}
/>
<SelectField
  label="Value"
  options={VALUE_LABELS}
  value={settings.value}
  disabled={!tunable.value}
  objection={(order) => objectionTo(tunable.algorithm, 'value', order)}
  {absent}
  onchange={(value) => change({ value })}
/>
{#if isLocal(settings.algorithm)}
  {@const { maxMoves, walkProbability, tenure } = settings}
  <NumberField
    label="Move limit"
    value={maxMoves}
    min={0}
    max={1_000_000_000}
    help="After this many moves, the answer is “unknown”."
    onchange={(maxMoves) => change({ maxMoves })}
  />
  <NumberField
    label="Walk"
    value={walkProbability}
    min={0}
    max={1}
    fractional
    disabled={walkProbability === undefined}
    placeholder={walkProbability === undefined ? NOT_APPLICABLE : undefined}
    help={walkProbability === undefined ? undefined : 'The chance that a move is a random one.'}
    onchange={(walkProbability) => change({ walkProbability })}
  />
  <NumberField
    label="Tenure"
    value={tenure}
    min={0}
    max={1_000_000}
    disabled={tenure === undefined}
    placeholder={tenure === undefined ? NOT_APPLICABLE : undefined}
    help={tenure === undefined
      ? undefined
      : 'For how many moves a value that was left stays barred.'}
    onchange={(tenure) => change({ tenure })}
  />
{:else}
  {#each REFINEMENTS as name (name)}
    <Checkbox
      {...REFINEMENT_LABELS[name]}
      checked={settings[name] ?? false}
      disabled={tunable[name] === undefined}
      onchange={(checked) => change({ [name]: checked })}
    />
  {/each}
  {#if settings.algorithm === 'propagate'}
    <SelectField
      label="Restore by"
      options={RESTORE_LABELS}
      value={settings.restore ?? 'trail'}
      onchange={(restore) => change({ restore })}
    />
  {/if}
{/if}

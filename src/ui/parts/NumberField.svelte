<script lang="ts">
  import { number } from '../../base/words.ts';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: number | undefined;
    min: number;
    max: number;
    fractional?: boolean;
    help?: string;
    /** What an empty field means. Without it, a number is required. */
    placeholder?: string;
    disabled?: boolean;
    onchange: (value: number | undefined) => void;
  }

  const { label, value, min, max, fractional, help, placeholder, disabled, onchange }: Props =
    $props();
  // A refusal is forgotten when the value changes, by whatever means.
  let refusedAt = $state.raw<{ value: number | undefined }>();
  const error = $derived(
    refusedAt && refusedAt.value === value
      ? `Enter a ${fractional ? '' : 'whole '}number from ${number(min)} to ${number(max)}.`
      : undefined,
  );

  function commit({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const valid = input.validity.valid;
    refusedAt = valid ? undefined : { value };
    const entered = input.value === '' ? undefined : input.valueAsNumber;
    if (!valid) input.value = String(value ?? '');
    else if (entered !== value) onchange(entered);
  }
</script>

<Field {label} {help} {error}>
  {#snippet children(control)}
    <input
      {...control}
      type="number"
      step={fractional ? 'any' : 1}
      required={placeholder === undefined}
      {value}
      {min}
      {max}
      {placeholder}
      {disabled}
      onchange={commit}
      onkeydown={(event) =>
        event.key === 'Enter' && (event.ctrlKey || event.metaKey) && commit(event)}
    />
  {/snippet}
</Field>

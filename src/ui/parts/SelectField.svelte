<script lang="ts" generics="Value extends string">
  import type { Choice } from '../../runs/labels.ts';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    choices: Record<Value, Choice>;
    value: Value | undefined;
    /** What shows while there is no value. */
    absent?: string;
    /** By default, a field with no value is disabled. */
    disabled?: boolean;
    /** Why a choice cannot be made, if it cannot. */
    objection?: (value: Value) => string | undefined;
    onchange: (value: Value) => void;
  }

  const { label, choices, value, absent, disabled = !value, objection, onchange }: Props = $props();
  const groups = $derived(
    Map.groupBy(Object.keys(choices) as Value[], (name) => choices[name].group),
  );
</script>

{#snippet options(names: Value[])}
  {#each names as name (name)}<option value={name} disabled={!!objection?.(name)}>
      {choices[name].label}
    </option>{/each}
{/snippet}

<Field {label} help={value && choices[value].help}>
  {#snippet children(control)}
    <select
      {...control}
      value={value ?? ''}
      {disabled}
      onchange={(event) => onchange(event.currentTarget.value as Value)}
    >
      {#if !value}<option value="" disabled>{absent}</option>{/if}
      {#each groups as [group, names] (group)}
        {#if group}<optgroup label={group}>
            {@render options(names)}
          </optgroup>{:else}{@render options(names)}{/if}
      {/each}
    </select>
  {/snippet}
</Field>

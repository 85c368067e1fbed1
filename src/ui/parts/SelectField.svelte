<script lang="ts" generics="Value extends string">
  import type { Label } from '../../runs/labels.ts';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    options: Record<Value, Label>;
    value: Value | undefined;
    /** What shows while there is no value. */
    absent?: string;
    /** By default, a field with no value is disabled. */
    disabled?: boolean;
    /** Why an option cannot be taken, if it cannot. */
    objection?: (value: Value) => string | undefined;
    onchange: (value: Value) => void;
  }

  const { label, options, value, absent, disabled = !value, objection, onchange }: Props = $props();
  const groups = $derived(
    Map.groupBy(Object.keys(options) as Value[], (name) => options[name].group),
  );
</script>

{#snippet optionList(names: Value[])}
  {#each names as name (name)}<option value={name} disabled={!!objection?.(name)}>
      {options[name].label}
    </option>{/each}
{/snippet}

<Field {label} help={value && options[value].help}>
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
            {@render optionList(names)}
          </optgroup>{:else}{@render optionList(names)}{/if}
      {/each}
    </select>
  {/snippet}
</Field>

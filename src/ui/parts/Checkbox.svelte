<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    /** One plain sentence, shown while it is ticked and as a tooltip. */
    help?: string;
    disabled?: boolean;
    onchange: (checked: boolean) => void;
  }

  const { label, checked, help, disabled, onchange }: Props = $props();
</script>

<div>
  <label class="check" title={help}>
    <input
      type="checkbox"
      {checked}
      {disabled}
      onchange={(event) => onchange(event.currentTarget.checked)}
    />
    {label}
  </label>
  {#if help && checked}<p class="soft">{help}</p>{/if}
</div>

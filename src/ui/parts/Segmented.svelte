<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string; title?: string }[];
    value: Value;
    onchange: (value: Value) => void;
  }

  const { label, options, value, onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label title={option.title}>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        onchange={() => onchange(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    padding: 0.1875rem;
    border-radius: calc(var(--radius) + 0.1rem);
    background: var(--hover);
  }

  label {
    position: relative;
    flex: auto;
    padding: 0.25rem 0.75rem;
    border-radius: calc(var(--radius) - 0.05rem);
    color: var(--ink-soft);
    font-weight: 540;
    text-align: center;
    white-space: nowrap;
  }

  label:hover {
    color: var(--ink);
  }

  label:has(:checked) {
    background: var(--surface);
    color: var(--ink);
    box-shadow: 0 0 0 1px var(--line-strong);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>

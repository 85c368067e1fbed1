<script lang="ts">
  import type { Settings } from '../../solver/settings.ts';
  import NumberField from '../parts/NumberField.svelte';
  import SelectField from '../parts/SelectField.svelte';

  type Limits = Pick<Settings, 'limit' | 'timeout' | 'seed'>;

  interface Props {
    limits: Limits;
    /** An optimisation has no use for a number of solutions. */
    optimises: boolean;
    /** Local search finds one solution. */
    onlyFirst: boolean;
    /** Whether the seed makes any difference. */
    random: boolean;
    onchange: (changes: Partial<Limits>) => void;
  }

  const GOALS = {
    first: { label: 'The first solution' },
    some: { label: 'The first few' },
    all: { label: 'All solutions' },
  };
  const LIMIT_OF = { first: 1, some: 10, all: 'all' } as const;
  const MOST = 1_000_000_000;

  const { limits, optimises, onlyFirst, random, onchange }: Props = $props();
  const { limit, timeout, seed } = $derived(limits);
  const goal = $derived(limit === 'all' ? 'all' : limit === 1 ? 'first' : 'some');
</script>

<SelectField
  label="Find"
  options={GOALS}
  value={optimises ? undefined : goal}
  absent="The best solution"
  disabled={optimises || onlyFirst}
  onchange={(chosen) => onchange({ limit: LIMIT_OF[chosen] })}
/>
{#if limit !== 'all' && limit > 1 && !optimises}
  <NumberField
    label="How many"
    value={limit}
    min={1}
    max={MOST}
    help={limit === 2 ? 'Looking for two shows whether there is only one.' : undefined}
    onchange={(limit) => onchange({ limit })}
  />
{/if}
<NumberField
  label="Time limit (s)"
  value={timeout}
  min={0.001}
  max={86_400}
  fractional
  placeholder="None"
  onchange={(timeout) => onchange({ timeout })}
/>
<NumberField
  label="Seed"
  value={seed}
  min={0}
  max={MOST}
  help={random ? 'The same seed makes the same random choices.' : undefined}
  disabled={!random}
  onchange={(seed) => onchange({ seed })}
/>

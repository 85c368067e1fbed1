<script lang="ts">
  import Flag from '@lucide/svelte/icons/flag';
  import Plus from '@lucide/svelte/icons/plus';
  import Square from '@lucide/svelte/icons/square';
  import X from '@lucide/svelte/icons/x';
  import { onMount, untrack } from 'svelte';
  import { kindOf } from '../../../kinds/index.ts';
  import { describeSettings } from '../../../runs/labels.ts';
  import { MOST_SETTINGS } from '../../../runs/measurement.ts';
  import { isLocal, usesSeed, type Settings } from '../../../solver/settings.ts';
  import { viewOf } from '../../boards/index.ts';
  import CommandButton from '../../parts/CommandButton.svelte';
  import SelectField from '../../parts/SelectField.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { provide } from '../../state/commands.svelte.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import LimitsForm from '../LimitsForm.svelte';
  import { SolveSession } from '../solve/session.svelte.ts';
  import ComparisonList from './ComparisonList.svelte';
  import { PRESETS, withLimits } from './presets.ts';
  import Report from './Report.svelte';
  import ScopeFields from './ScopeFields.svelte';
  import { CompareSession } from './session.svelte.ts';
  import SettingDialog from './SettingDialog.svelte';

  const { open }: { open: OpenPuzzle } = $props();
  const session = untrack(() => open.session(CompareSession));
  const solver = untrack(() => open.session(SolveSession));
  const { Board } = $derived(viewOf(open.puzzle));
  const optimises = $derived(kindOf(open.puzzle).optimises?.(open.puzzle) ?? false);
  const { settings, running, shown } = $derived(session);
  /** The setting whose dialog is open. One past the last adds a new one. */
  let editing = $state<number>();

  onMount(() => attempt(() => session.loadEarlier()));
  provide({
    run: { run: () => session.run(), enabled: () => !session.running },
    stop: { run: () => session.stop(), enabled: () => session.running },
  });

  function edited(changed?: Settings): void {
    if (changed) session.changeSettings(settings.toSpliced(editing!, 1, changed));
    editing = undefined;
  }
</script>

<Workspace label="Comparison">
  {#snippet stage()}
    {#if shown}<Report {session} comparison={shown} current={open.puzzle} />{:else}<Board
        puzzle={open.puzzle}
      />{/if}
  {/snippet}
  {#snippet panel()}
    <div class="stack">
      <CommandButton
        name={running ? 'stop' : 'run'}
        icon={running ? Square : Flag}
        text={running
          ? 'Stop all'
          : session.preset === 'race'
            ? 'Race pairwise against global'
            : 'Race these settings'}
        class="primary"
      />
      {#if running && solver.running && !session.live}<p class="message">
          Waiting for the run in Solve, so that the two do not share a core.
        </p>{/if}
      {#if session.error}<p class="message bad" role="alert">{session.error}</p>{/if}
      <SelectField
        label="Compare"
        options={PRESETS}
        value={session.preset}
        absent="Your own set"
        disabled={false}
        onchange={(preset) => session.choosePreset(preset)}
      />
      <ul aria-label="Settings to compare">
        {#each settings as own, index (index)}
          {@const name = describeSettings(own)}
          <li class="row">
            <button class="link grow" title="Change this setting" onclick={() => (editing = index)}>
              {name}
            </button>
            <button
              class="quiet icon"
              aria-label="Remove {name}"
              disabled={settings.length <= 2}
              onclick={() => session.changeSettings(settings.toSpliced(index, 1))}
            >
              <X aria-hidden="true" />
            </button>
          </li>
        {/each}
      </ul>
      <button
        disabled={settings.length >= MOST_SETTINGS}
        onclick={() => (editing = settings.length)}
      >
        <Plus aria-hidden="true" />Add a setting
      </button>
    </div>
    <div class="stack">
      <ScopeFields {session} {open} />
      <LimitsForm
        limits={{ ...session.limits, limit: withLimits(settings, session.limits)[0].limit }}
        optimises={!session.over && optimises}
        onlyFirst={settings.some(({ algorithm }) => isLocal(algorithm))}
        random={settings.some(usesSeed)}
        onchange={(changes) => (session.limits = { ...session.limits, ...changes })}
      />
    </div>
    {#if session.earlier.length > 0}
      <div class="stack">
        <h2>Stored comparisons</h2>
        <ComparisonList
          entries={session.earlier}
          onchoose={({ id }) => attempt(() => session.reopen(id))}
        />
      </div>
    {/if}
  {/snippet}
</Workspace>

{#if editing !== undefined}<SettingDialog
    {optimises}
    initial={settings[editing] ?? settings.at(-1)}
    ondone={edited}
  />{/if}

<style>
  ul {
    display: grid;
    gap: 0.2rem;
    padding: 0;
    font-size: var(--text-small);
    --control: 1.6rem;
  }

  .link {
    justify-content: start;
    font-variant-numeric: normal;
  }
</style>

<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { isLocal, usesSeed } from '../../../solver/settings.ts';
  import { viewOf } from '../../boards/index.ts';
  import CommandButton from '../../parts/CommandButton.svelte';
  import Workspace from '../../parts/Workspace.svelte';
  import { provide } from '../../state/commands.svelte.ts';
  import type { OpenPuzzle } from '../../state/open-puzzle.svelte.ts';
  import { saving } from '../../state/saving.svelte.ts';
  import { attempt } from '../../state/toasts.svelte.ts';
  import LimitsForm from '../LimitsForm.svelte';
  import SettingsForm from '../SettingsForm.svelte';
  import Result from './Result.svelte';
  import RunList from './RunList.svelte';
  import { SolveSession } from './session.svelte.ts';

  const { open }: { open: OpenPuzzle } = $props();
  const session = untrack(() => open.session(SolveSession));
  const { Board, Goal, optimises } = $derived(viewOf(open.puzzle));
  const { shown } = $derived(session);
  const values = $derived(
    shown?.solutions[session.solutionIndex] ?? shown?.outcome.solution ?? undefined,
  );

  provide({
    run: { run: () => session.run(), enabled: () => !session.running },
    stop: { run: () => session.stop(), enabled: () => session.running },
  });

  // Which runs are of the puzzle as it is now depends on what has been saved.
  $effect(() => {
    if (saving.state.status !== 'saving') untrack(() => attempt(() => session.loadRuns()));
  });
</script>

<Workspace label="Solver">
  {#snippet stage()}
    <Board puzzle={shown?.puzzle ?? open.puzzle} scene={{ values }} />
  {/snippet}
  {#snippet panel()}
    <div class="stack">
      <CommandButton
        name={session.running ? 'stop' : 'run'}
        icon={session.running ? Square : Play}
        text={session.running ? 'Stop' : 'Run'}
        class="primary"
      />
      {#if session.error}<p class="message bad" role="alert">{session.error}</p>{/if}
      <Result {session} />
    </div>
    <div class="stack">
      <h2>Settings</h2>
      <SettingsForm
        settings={session.settings}
        onchange={(settings) => (session.settings = settings)}
      />
    </div>
    <div class="stack">
      {#if Goal}<Goal {open} />{/if}
      <LimitsForm
        limits={session.settings}
        onlyFirst={isLocal(session.settings.algorithm)}
        random={usesSeed(session.settings)}
        optimises={optimises?.(open.puzzle) ?? false}
        onchange={(changes) => (session.settings = { ...session.settings, ...changes })}
      />
    </div>
    <div class="stack">
      <h2>Runs</h2>
      <RunList {session} kind={open.puzzle.kind} />
    </div>
  {/snippet}
</Workspace>

import type { Analysis } from '../../../kinds/typed/analysis.ts';
import type { TypedPuzzle } from '../../../kinds/typed/puzzle.ts';
import { JobSlot } from '../../state/backend.ts';
import { attempt } from '../../state/toasts.svelte.ts';

const analyses = new WeakMap<TypedPuzzle, Analysis>();

/** What the worker makes of a model. While it works, the last answer stands, so nothing flickers. */
export function analysisOf(
  model: () => TypedPuzzle,
  delayMs = 0,
): { readonly latest?: Analysis; readonly isCurrent: boolean } {
  const slot = new JobSlot();
  let answered = $state.raw<Analysis>();
  const latest = $derived(analyses.get(model()) ?? answered);

  $effect(() => {
    const puzzle = model();
    if (analyses.has(puzzle)) {
      answered = analyses.get(puzzle);
      return undefined;
    }
    const ask = async (): Promise<void> => {
      const analysis = await slot.run('analyse', { puzzle });
      if (!analysis) return;
      analyses.set(puzzle, analysis);
      answered = analysis;
    };
    const timer = setTimeout(() => attempt(ask), delayMs);
    return () => {
      clearTimeout(timer);
      slot.abandon();
    };
  });

  return {
    get latest() {
      return latest;
    },
    get isCurrent() {
      return latest !== undefined && latest === analyses.get(model());
    },
  };
}

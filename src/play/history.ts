import { patchBetween, patched, type Patch } from '../base/patch.ts';

/** Undo and redo. The last patch of each list leads on from the present. */
export interface History<T> {
  readonly past: readonly Patch[];
  readonly present: T;
  readonly future: readonly Patch[];
}

export const HISTORY_DEPTH = 500;

export function historyOf<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

export function advanced<T extends object>(history: History<T>, next: T): History<T> {
  const back = patchBetween(next, history.present);
  if (back.length === 0) return history;
  return { past: [...history.past.slice(1 - HISTORY_DEPTH), back], present: next, future: [] };
}

/** Makes a change part of the last step. */
export function amended<T extends object>(history: History<T>, next: T): History<T> {
  return advanced({ ...undone(history), future: [] }, next);
}

export function undone<T extends object>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  const earlier = patched(present, past.at(-1)!);
  return {
    past: past.slice(0, -1),
    present: earlier,
    future: [...future, patchBetween(earlier, present)],
  };
}

export function redone<T extends object>(history: History<T>): History<T> {
  return history.future.length === 0 ? history : reversed(undone(reversed(history)));
}

function reversed<T>({ past, present, future }: History<T>): History<T> {
  return { past: future, present, future: past };
}

const lengths = new WeakMap<Patch, number>();

/** With only the nearest steps each way, as many as fit in `budget` characters of JSON. */
export function shortened<T>({ past, present, future }: History<T>, budget: number): History<T> {
  const nearest = (patches: readonly Patch[]): Patch[] => {
    let left = budget / 2;
    const tooFar = patches.findLastIndex((patch) => {
      if (!lengths.has(patch)) lengths.set(patch, JSON.stringify(patch).length);
      left -= lengths.get(patch)!;
      return left < 0;
    });
    return patches.slice(tooFar + 1);
  };
  return { past: nearest(past), present, future: nearest(future) };
}

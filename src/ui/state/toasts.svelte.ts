import { messageOf } from '../../base/input-error.ts';

export interface Toast {
  readonly text: string;
  readonly isError?: boolean;
  /** It stays until it is dismissed, as an error does. */
  readonly isLasting?: boolean;
  readonly action?: { label: string; run(): unknown };
}

const SHOWN_MS = 10_000;
const MOST_SHOWN = 3;

class Toasts {
  shown = $state.raw<Toast[]>([]);

  show(toast: Toast): void {
    const others = this.shown.filter(({ text, action }) => text !== toast.text || action);
    // An offer to undo is never pushed out early.
    this.shown = [
      ...others.filter(({ action }, index) => action || index > others.length - MOST_SHOWN),
      toast,
    ];
    if (!toast.isError && !toast.isLasting) setTimeout(() => this.dismiss(toast), SHOWN_MS);
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

/** Runs something that a person asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    toasts.show({ text: messageOf(error), isError: true });
  }
}

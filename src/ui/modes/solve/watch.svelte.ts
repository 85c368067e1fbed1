import type { SolveProgress } from '../../../contract/records.ts';
import type { Puzzle } from '../../../kinds/index.ts';
import type { Settings } from '../../../solver/settings.ts';
import { Trace } from '../../../solver/trace/trace.ts';
import type { NodeView } from '../../../tasks/inspect.ts';
import { JobSlot } from '../../state/backend.ts';
import { attempt } from '../../state/toasts.svelte.ts';

const REDRAW_EVERY_MS = 100;

/** The recording of one run, and the step of it that is being looked at. */
export class Watch {
  readonly trace = new Trace();
  /** How many steps have arrived. Whatever reads the trace should read this, to follow it. */
  steps = $state(0);
  /** Null shows the result instead of a step. */
  cursor = $state<number | null>(null);
  playing = $state(false);
  /** The node last worked out, which lags behind a cursor that moves fast. */
  inspected = $state.raw<{ node: number; view: NodeView }>();

  private readonly puzzle: Puzzle;
  private readonly settings: Settings;
  private readonly slot = new JobSlot();
  private inspecting = false;
  private frame = 0;
  private redraw?: ReturnType<typeof setTimeout>;

  constructor(puzzle: Puzzle, settings: Settings) {
    this.puzzle = puzzle;
    this.settings = settings;
  }

  get isTree(): boolean {
    return this.steps > 0 && this.trace.tree.count > 0;
  }

  append({ legend, records }: Extract<SolveProgress, { chunk: unknown }>['chunk']): void {
    const text = atob(records);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    this.trace.append({ legend, records: new Int32Array(bytes.buffer) });
    // Drawing every chunk would hold up those behind it, and the reply to Stop with them.
    this.redraw ??= setTimeout(
      () => {
        this.redraw = undefined;
        this.steps = this.trace.steps;
      },
      this.steps === 0 ? 0 : REDRAW_EVERY_MS,
    );
  }

  /** Pauses there. */
  goTo(step: number | null): void {
    this.pause();
    this.moveTo(step);
  }

  stepBy(amount: number): void {
    this.goTo((this.cursor ?? (amount > 0 ? -1 : this.steps)) + amount);
  }

  /** `speed` gives the steps in a second, and may change on the way. */
  play(speed: () => number): void {
    let position = this.cursor === null || this.cursor >= this.steps - 1 ? 0 : this.cursor;
    let last = performance.now();
    const advance = (): void => {
      const now = performance.now();
      position += ((now - last) / 1000) * speed();
      last = now;
      this.moveTo(Math.floor(position));
      this.playing = position < this.steps - 1;
      if (this.playing) this.frame = requestAnimationFrame(advance);
    };
    advance();
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.playing = false;
  }

  private moveTo(step: number | null): void {
    this.cursor = step === null ? null : Math.max(0, Math.min(this.steps - 1, step));
    if (step === null) this.inspected = undefined;
    else if (this.isTree && !this.inspecting) void attempt(() => this.inspect());
  }

  /** One request at a time, always for the latest cursor. */
  private async inspect(): Promise<void> {
    const { puzzle, settings } = this;
    this.inspecting = true;
    try {
      for (
        let node = this.cursor;
        node !== null && node !== this.inspected?.node;
        node = this.cursor
      ) {
        const view = await this.slot.run('inspect', {
          puzzle,
          settings,
          route: this.trace.tree.routeTo(node),
        });
        if (view && this.cursor !== null) this.inspected = { node, view };
      }
    } finally {
      this.inspecting = false;
    }
  }
}

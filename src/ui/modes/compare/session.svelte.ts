import { messageOf } from '../../../base/input-error.ts';
import type { Request } from '../../../contract/api.ts';
import {
  settingJob,
  type ComparisonEntry,
  type ComparisonProgress,
} from '../../../contract/comparison.ts';
import type { Comparison, Result } from '../../../contract/schemas/comparison.ts';
import { kindOf } from '../../../kinds/index.ts';
import type { Outcome } from '../../../solver/run.ts';
import type { Settings } from '../../../solver/settings.ts';
import { viewOf } from '../../boards/index.ts';
import { listing } from '../../library/listing.svelte.ts';
import { api, JobSlot } from '../../state/backend.ts';
import type { OpenPuzzle, Session } from '../../state/open-puzzle.svelte.ts';
import { saving } from '../../state/saving.svelte.ts';
import { settingsOf, withLimits, type Limits, type PresetName } from './presets.ts';

const DEFAULT_TIMEOUT = 10;

export class CompareSession implements Session {
  /** Undefined once the settings have been changed by hand. */
  preset = $state<PresetName | undefined>('race');
  settings = $state.raw<Settings[]>(settingsOf('race'));
  limits: Limits;
  over = $state.raw<Request<'compare'>['over']>();

  shown = $state.raw<Comparison>();
  /** The run that is under way. */
  live = $state.raw<{ subject: number; setting: number; outcome: Outcome }>();
  running = $state(false);
  error = $state<string>();
  earlier = $state.raw<ComparisonEntry[]>([]);

  private readonly open: OpenPuzzle;
  private readonly slot = new JobSlot();

  constructor(open: OpenPuzzle) {
    const { puzzle } = open;
    this.open = open;
    this.limits = $state.raw({
      limit: viewOf(puzzle).raceLimit?.(puzzle) ?? kindOf(puzzle).defaultLimit,
      timeout: DEFAULT_TIMEOUT,
      seed: 1,
    });
  }

  choosePreset(preset: PresetName): void {
    this.preset = preset;
    this.settings = settingsOf(preset);
  }

  changeSettings(settings: Settings[]): void {
    this.preset = undefined;
    this.settings = settings;
  }

  async run(): Promise<void> {
    const { id, puzzle } = this.open;
    this.error = undefined;
    this.running = true;
    try {
      await saving.saver.flush();
      const request = {
        id,
        puzzle,
        settings: withLimits(this.settings, this.limits),
        over: this.over,
      };
      const reply = await this.slot.run('compare', request, (progress) => this.note(progress));
      if (!reply) return;
      this.shown = reply.comparison;
      if (reply.unsaved) this.error = `This comparison was not stored. ${reply.unsaved}`;
      await Promise.all([this.loadEarlier(), listing.refresh()]);
    } catch (error) {
      this.error = messageOf(error);
    } finally {
      this.running = false;
      this.live = undefined;
    }
  }

  /** One setting, or all of them. */
  stop(setting?: number): void {
    this.slot.stop(setting === undefined ? undefined : (job) => settingJob(job, setting));
  }

  async loadEarlier(): Promise<void> {
    this.earlier = await api.listComparisons({ id: this.open.id });
  }

  async reopen(comparison: number): Promise<void> {
    if (!this.running) this.shown = await api.openComparison({ comparison });
  }

  close(): void {
    this.slot.abandon();
  }

  private note(progress: ComparisonProgress): void {
    if ('plan' in progress) this.shown = progress.plan;
    else if ('live' in progress) this.live = { ...progress, outcome: progress.live };
    else this.noteResult(progress.subject, progress.setting, progress.result);
  }

  private noteResult(subject: number, setting: number, result: Result): void {
    const { results } = this.shown!;
    this.shown = {
      ...this.shown!,
      results: results.with(subject, results[subject].with(setting, result)),
    };
    if (this.live?.setting === setting) this.live = undefined;
  }
}

import {
  applicableTo,
  completeSettings,
  isLocal,
  LOCAL_SEARCHES,
  RESTORATIONS,
  STRENGTHS,
  VALUE_ORDERS,
  VARIABLE_ORDERS,
  type Algorithm,
  type Settings,
} from '../../../solver/settings.ts';

export type Limits = Pick<Settings, 'limit' | 'timeout' | 'seed'>;

interface Preset {
  readonly label: string;
  readonly help: string;
  readonly settings: readonly Partial<Settings>[];
}

const algorithms = (...names: Algorithm[]): Partial<Settings>[] =>
  names.map((algorithm) => ({ algorithm }));

export const PRESETS = {
  race: {
    label: 'Pairwise v global',
    help: 'Many small != constraints against one alldifferent that sees them all at once.',
    settings: [{ propagation: 'pairwise' }, { propagation: 'global' }],
  },
  strengths: {
    label: 'All three strengths',
    help: 'Pairwise, bounds and global.',
    settings: STRENGTHS.map((propagation) => ({ propagation })),
  },
  learning: {
    label: 'Learning against plain search',
    help: 'The same propagation, with and without a memory of why it failed.',
    settings: algorithms('propagate', 'learn'),
  },
  variables: {
    label: 'Variable orders',
    help: 'Which variable to branch on, under pairwise propagation.',
    settings: VARIABLE_ORDERS.map((variable) => ({ propagation: 'pairwise', variable })),
  },
  values: {
    label: 'Value orders',
    help: 'Which value to try first, under pairwise propagation.',
    settings: VALUE_ORDERS.map((value) => ({ propagation: 'pairwise', value })),
  },
  restoring: {
    label: 'Trailing v copying',
    help: 'Two ways to take changes back, over the same tree.',
    settings: RESTORATIONS.map((restore) => ({ propagation: 'pairwise', restore })),
  },
  lookBack: {
    label: 'Look-back family',
    help: 'What jumping, marking and forward checking save over backtracking.',
    settings: algorithms(
      'backtracking',
      'graph-backjumping',
      'gaschnig-backjumping',
      'conflict-backjumping',
      'backmarking',
      'forward-checking',
    ),
  },
  local: {
    label: 'Local search',
    help: 'Five ways to repair a guess, each on five seeds.',
    settings: algorithms(...LOCAL_SEARCHES),
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

export function settingsOf(preset: PresetName): Settings[] {
  return PRESETS[preset].settings.map((asked) => completeSettings(asked, 1));
}

/** Asks the same question of every setting. If one is a local search, that is "find a solution". */
export function withLimits(all: readonly Settings[], limits: Limits): Settings[] {
  const limit = all.some(({ algorithm }) => isLocal(algorithm)) ? 1 : limits.limit;
  return all.map((settings) =>
    completeSettings(applicableTo(settings.algorithm, { ...settings, ...limits, limit }), 1),
  );
}

import { InputError } from '../base/input-error.ts';

export const BACKTRACKERS = [
  'generate-and-test',
  'backtracking',
  'forward-checking',
  'graph-backjumping',
  'gaschnig-backjumping',
  'conflict-backjumping',
  'backmarking',
  'limited-discrepancy',
] as const;
export const LOCAL_SEARCHES = [
  'hill-climbing',
  'min-conflicts',
  'min-conflicts-walk',
  'steepest-descent-walk',
  'tabu',
] as const;
export const LEARNERS = ['learn', 'lns'] as const;
export const ALGORITHMS = [
  'auto',
  'propagate',
  ...LEARNERS,
  ...BACKTRACKERS,
  ...LOCAL_SEARCHES,
] as const;
export const STRENGTHS = ['pairwise', 'bounds', 'global'] as const;
export const VARIABLE_ORDERS = [
  'input-order',
  'first-fail',
  'dom-deg',
  'dom-wdeg',
  'random',
] as const;
export const VALUE_ORDERS = ['min', 'max', 'middle', 'random', 'split'] as const;
export const RESTORATIONS = ['trail', 'copy'] as const;

export type Algorithm = (typeof ALGORITHMS)[number];
export type LocalAlgorithm = (typeof LOCAL_SEARCHES)[number];
export type LearningAlgorithm = (typeof LEARNERS)[number];
export type Restoration = (typeof RESTORATIONS)[number];
export type Strength = (typeof STRENGTHS)[number];
export type VariableOrder = (typeof VARIABLE_ORDERS)[number];
export type ValueOrder = (typeof VALUE_ORDERS)[number];

/** The settings that belong to some algorithms and not to others. */
export interface Tuning {
  propagation: Strength;
  variable: VariableOrder;
  value: ValueOrder;
  lastConflict: boolean;
  restarts: boolean;
  breakSymmetry: boolean;
  restore: Restoration;
  maxMoves: number;
  walkProbability: number;
  tenure: number;
}

/** A complete description of a run. It holds exactly the tuning that its algorithm uses. */
export interface Settings extends Partial<Tuning> {
  algorithm: Algorithm;
  /** How many solutions to stop at. An optimisation runs on to the best whatever this says. */
  limit: number | 'all';
  /** In seconds. */
  timeout?: number;
  seed: number;
}

const PROPAGATING = {
  propagation: 'global',
  variable: 'first-fail',
  value: 'min',
  lastConflict: false,
  restarts: false,
  breakSymmetry: false,
  restore: 'trail',
} as const;

export const DEFAULT_TUNING: Tuning = {
  ...PROPAGATING,
  maxMoves: 100_000,
  walkProbability: 0.05,
  tenure: 10,
};

const TUNING_NAMES = Object.keys(DEFAULT_TUNING) as (keyof Tuning)[];

export function isLocal(algorithm: Algorithm): algorithm is LocalAlgorithm {
  return (LOCAL_SEARCHES as readonly string[]).includes(algorithm);
}

export function learns(algorithm: Algorithm): algorithm is LearningAlgorithm {
  return (LEARNERS as readonly string[]).includes(algorithm);
}

/** The tuning that an algorithm takes, with its defaults. */
function defaultsOf(algorithm: Algorithm): Partial<Tuning> {
  if (algorithm === 'auto') return {};
  if (algorithm === 'propagate') return PROPAGATING;
  if (learns(algorithm)) return { propagation: 'global', breakSymmetry: false };
  if (!isLocal(algorithm)) return { variable: 'input-order', value: 'min' };
  const { maxMoves, walkProbability, tenure } = DEFAULT_TUNING;
  return {
    maxMoves,
    ...(algorithm.endsWith('-walk') && { walkProbability }),
    ...(algorithm === 'tabu' && { tenure }),
  };
}

/** Why an algorithm cannot take a setting, or this value of it. Undefined if it can. */
export function objectionTo(
  algorithm: Algorithm,
  name: keyof Tuning | 'limit',
  value?: unknown,
): string | undefined {
  if (name === 'limit')
    return isLocal(algorithm) && value !== 1
      ? 'local search stops at one solution, and cannot count them'
      : undefined;
  if (name in defaultsOf(algorithm)) {
    if (algorithm === 'propagate') return undefined;
    if (value === 'split') return 'it tries one value at a time, and cannot split a domain';
    return value === 'dom-wdeg'
      ? 'constraints only gain weight by failing in propagation'
      : undefined;
  }
  if (algorithm === 'auto') return 'it chooses its own settings';
  if (name === 'maxMoves') return 'only local search makes moves';
  if (name === 'walkProbability') return 'it takes no random walk';
  if (name === 'tenure') return 'it keeps no tabu list';
  if (learns(algorithm))
    return name === 'restore'
      ? 'its reasons are read from a trail'
      : 'its failures decide where it branches and when it restarts';
  if (isLocal(algorithm)) return 'local search neither propagates nor branches';
  return name === 'propagation'
    ? 'it checks constraints instead of propagating them'
    : 'that is a refinement of propagating search';
}

/** Fills in the defaults, and refuses what the algorithm would have to ignore. */
export function completeSettings(asked: Partial<Settings>, defaultLimit: number): Settings {
  const tuned = TUNING_NAMES.filter((name) => asked[name] !== undefined);
  const algorithm = asked.algorithm ?? (tuned.length > 0 ? 'propagate' : 'auto');
  const settings: Settings = {
    algorithm,
    ...defaultsOf(algorithm),
    ...Object.fromEntries(tuned.map((name) => [name, asked[name]])),
    limit: asked.limit ?? (isLocal(algorithm) ? 1 : defaultLimit),
    ...(asked.timeout !== undefined && { timeout: asked.timeout }),
    seed: asked.seed ?? 1,
  };
  for (const name of [...tuned, 'limit' as const]) {
    const objection = objectionTo(algorithm, name, settings[name]);
    if (!objection) continue;
    const setting = name.replace(/[A-Z]/, (initial) => `-${initial.toLowerCase()}`);
    const value = settings[name] === true ? '' : ` ${settings[name]}`;
    throw new InputError(
      `The setting “${setting}${value}” does not apply to ${algorithm}: ${objection}.`,
    );
  }
  return settings;
}

/** Leaves out whatever `algorithm` cannot take. */
export function applicableTo(algorithm: Algorithm, asked: Partial<Settings>): Partial<Settings> {
  const refused = [...TUNING_NAMES, 'limit' as const].filter((name) =>
    objectionTo(algorithm, name, asked[name]),
  );
  return { ...asked, ...Object.fromEntries(refused.map((name) => [name, undefined])), algorithm };
}

/** The same run under another algorithm, with that algorithm's own tuning. */
export function switchedTo(algorithm: Algorithm, { limit, timeout, seed }: Settings): Settings {
  return completeSettings(applicableTo(algorithm, { limit, timeout, seed }), 1);
}

/** Whether another seed could give another run. For `auto`, that depends on the puzzle. */
export function usesSeed({ algorithm, variable, value }: Settings): boolean {
  return isLocal(algorithm) || algorithm === 'lns' || variable === 'random' || value === 'random';
}

export function hasTree({ algorithm }: Settings): boolean {
  return algorithm !== 'auto' && !isLocal(algorithm);
}

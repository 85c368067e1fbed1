import { InputError } from './input-error.ts';

export const ALGORITHMS = ['auto', 'propagate'] as const;
export const STRENGTHS = ['pairwise', 'bounds', 'global'] as const;
export const VARIABLE_ORDERS = [
  'input-order',
  'first-fail',
  'dom-deg',
  'dom-wdeg',
  'random',
] as const;
export const VALUE_ORDERS = ['min', 'max', 'middle', 'random', 'split'] as const;

export type Algorithm = (typeof ALGORITHMS)[number];
export type Strength = (typeof STRENGTHS)[number];
export type VariableOrder = (typeof VARIABLE_ORDERS)[number];
export type ValueOrder = (typeof VALUE_ORDERS)[number];

/** The settings that belong to some algorithms and not to others. */
export interface Tuning {
  propagation: Strength;
  variable: VariableOrder;
  value: ValueOrder;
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

export const DEFAULT_TUNING: Tuning = {
  propagation: 'global',
  variable: 'first-fail',
  value: 'min',
};

interface AlgorithmTraits {
  /** The tuning that it takes, with its defaults. */
  readonly defaults: Partial<Tuning>;
  /** Why it takes no other. */
  readonly because: string;
}

export const TRAITS: Record<Algorithm, AlgorithmTraits> = {
  auto: { defaults: {}, because: 'it chooses its own settings' },
  propagate: { defaults: DEFAULT_TUNING, because: 'it is a tree search' },
};

const TUNING_NAMES = Object.keys(DEFAULT_TUNING) as (keyof Tuning)[];

/** Fills in the defaults, and refuses tuning that the algorithm would ignore. */
export function completeSettings(asked: Partial<Settings>, defaultLimit: number): Settings {
  const tuned = TUNING_NAMES.filter((name) => asked[name] !== undefined);
  const algorithm = asked.algorithm ?? (tuned.length > 0 ? 'propagate' : 'auto');
  const { defaults, because } = TRAITS[algorithm];
  const stray = tuned.find((name) => !(name in defaults));
  if (stray) {
    throw new InputError(`The ${stray} setting does not apply to ${algorithm}: ${because}.`);
  }
  return {
    algorithm,
    ...defaults,
    ...Object.fromEntries(tuned.map((name) => [name, asked[name]])),
    limit: asked.limit ?? defaultLimit,
    ...(asked.timeout !== undefined && { timeout: asked.timeout }),
    seed: asked.seed ?? 1,
  };
}

/** The same run under another algorithm, with that algorithm's own tuning. */
export function switchedTo(algorithm: Algorithm, { limit, timeout, seed }: Settings): Settings {
  return completeSettings({ algorithm, limit, timeout, seed }, 1);
}

import type {
  Algorithm,
  Settings,
  Strength,
  ValueOrder,
  VariableOrder,
} from '../../solver/settings.ts';

export interface Choice {
  readonly label: string;
  /** One plain sentence. */
  readonly help?: string;
  readonly group?: string;
}

export const ALGORITHM_CHOICES: Record<Algorithm, Choice> = {
  auto: { label: 'Automatic', help: 'The fastest way that Fixpoint knows for this puzzle.' },
  propagate: {
    label: 'Propagate and search',
    help: 'Removes impossible values, and guesses only when stuck.',
  },
};

export const STRENGTH_CHOICES: Record<Strength, Choice> = {
  pairwise: {
    label: 'Pairwise',
    help: 'A settled value is removed from the others. Cheap, but sees little.',
  },
  bounds: {
    label: 'Bounds',
    help: 'Also sees when a few variables use up a whole range of values.',
  },
  global: {
    label: 'Global',
    help: 'Removes every value that an alldifferent, taken whole, rules out.',
  },
};

export const VARIABLE_CHOICES: Record<VariableOrder, Choice> = {
  'input-order': { label: 'Input order', help: 'Takes the variables as they come.' },
  'first-fail': { label: 'First-fail', help: 'Takes the variable with the fewest values left.' },
  'dom-deg': { label: 'Domain / degree', help: 'Prefers few values and many constraints.' },
  'dom-wdeg': {
    label: 'Domain / weighted degree',
    help: 'Prefers few values, in constraints that have failed often.',
  },
  random: { label: 'Random', help: 'Takes any open variable, as the seed decides.' },
};

export const VALUE_CHOICES: Record<ValueOrder, Choice> = {
  min: { label: 'Smallest', help: 'Tries the smallest value first.' },
  max: { label: 'Largest', help: 'Tries the largest value first.' },
  middle: { label: 'Middle', help: 'Tries the value nearest the middle of the range first.' },
  random: { label: 'Random', help: 'Tries any value first, as the seed decides.' },
  split: { label: 'Split', help: 'Halves the range, and tries the lower half first.' },
};

/** "Global, first-fail, smallest". */
export function describeSettings({
  algorithm,
  propagation,
  variable,
  value,
}: Partial<Settings>): string {
  const [first, ...rest] = [
    algorithm && algorithm !== 'propagate' && ALGORITHM_CHOICES[algorithm].label,
    propagation && STRENGTH_CHOICES[propagation].label,
    variable && VARIABLE_CHOICES[variable].label + (variable === 'random' ? ' variable' : ''),
    value && VALUE_CHOICES[value].label + (value === 'random' ? ' value' : ''),
  ].filter((part) => typeof part === 'string');
  return [first, ...rest.map((part) => part.toLowerCase())].join(', ');
}

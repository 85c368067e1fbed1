import {
  learns,
  type Algorithm,
  type Restoration,
  type Settings,
  type Strength,
  type ValueOrder,
  type VariableOrder,
} from '../solver/settings.ts';

export interface Label {
  readonly label: string;
  /** One plain sentence. */
  readonly help?: string;
  readonly group?: string;
}

export const ALGORITHM_LABELS: Record<Algorithm, Label> = {
  auto: { label: 'Automatic', help: 'The fastest way that Fixpoint knows for this puzzle.' },
  propagate: {
    label: 'Propagate and search',
    help: 'Removes impossible values, and guesses only when stuck.',
  },
  ...grouped('Clause learning', {
    learn: ['Learning', 'Works out why each dead end failed, and never repeats that mistake.'],
    lns: [
      'Large neighbourhoods',
      'Keeps most of the best solution, and searches the rest for a better one.',
    ],
  }),
  ...grouped('Backtracking', {
    'generate-and-test': ['Generate and test', 'Fills everything in, and only then checks it.'],
    backtracking: ['Backtracking', 'Checks each new value, and steps back one when stuck.'],
    'forward-checking': [
      'Forward checking',
      'Each new value strikes out later values that clash with it.',
    ],
    'graph-backjumping': [
      'Graph backjumping',
      'When stuck, jumps to the latest variable that shares a constraint.',
    ],
    'gaschnig-backjumping': [
      'Gaschnig backjumping',
      'When every value clashes, jumps to the latest variable to blame.',
    ],
    'conflict-backjumping': [
      'Conflict backjumping',
      'Remembers who is to blame, and so can jump again and again.',
    ],
    backmarking: ['Backmarking', 'Backtracks, but never repeats a check whose result it knows.'],
    'limited-discrepancy': [
      'Limited discrepancy',
      'Trusts the value order: strays from it once, then twice, and so on.',
    ],
  }),
  ...grouped('Local search', {
    'hill-climbing': ['Hill climbing', 'Makes the best move while one helps, then starts again.'],
    'min-conflicts': [
      'Min-conflicts',
      'Moves a variable that is in conflict to where it clashes least.',
    ],
    'min-conflicts-walk': [
      'Min-conflicts with walk',
      'Min-conflicts, with a random move now and then.',
    ],
    'steepest-descent-walk': [
      'Steepest descent with walk',
      'The best move of all, with a random move now and then.',
    ],
    tabu: ['Tabu', 'The best move of all, but never straight back to a recent value.'],
  }),
};

function grouped<Name extends string>(
  group: string,
  table: Record<Name, [label: string, help: string]>,
): Record<Name, Label> {
  const entries = Object.entries<[string, string]>(table).map(([name, [label, help]]) => [
    name,
    { label, help, group },
  ]);
  return Object.fromEntries(entries) as Record<Name, Label>;
}

export const REFINEMENT_LABELS = {
  lastConflict: {
    label: 'Last conflict',
    help: 'After a failure, stays with the variable that failed.',
  },
  restarts: {
    label: 'Restarts',
    help: 'Starts afresh now and then, which pays with weighted or random orders.',
  },
  breakSymmetry: {
    label: 'Break symmetry',
    help: 'Skips mirrored queens and renamed colours, where the givens allow.',
  },
};

export const STRENGTH_LABELS: Record<Strength, Label> = {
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

export const VARIABLE_LABELS: Record<VariableOrder, Label> = {
  'input-order': { label: 'Input order', help: 'Takes the variables as they come.' },
  'first-fail': { label: 'First-fail', help: 'Takes the variable with the fewest values left.' },
  'dom-deg': { label: 'Domain / degree', help: 'Prefers few values and many constraints.' },
  'dom-wdeg': {
    label: 'Domain / weighted degree',
    help: 'Prefers few values, in constraints that have failed often.',
  },
  random: { label: 'Random', help: 'Takes any open variable, as the seed decides.' },
};

export const VALUE_LABELS: Record<ValueOrder, Label> = {
  min: { label: 'Smallest', help: 'Tries the smallest value first.' },
  max: { label: 'Largest', help: 'Tries the largest value first.' },
  middle: { label: 'Middle', help: 'Tries the value nearest the middle of the range first.' },
  random: { label: 'Random', help: 'Tries any value first, as the seed decides.' },
  split: { label: 'Split', help: 'Halves the range, and tries the lower half first.' },
};

export const RESTORE_LABELS: Record<Restoration, Label> = {
  trail: { label: 'Trailing', help: 'Notes each change, and takes them back one by one.' },
  copy: { label: 'Copying', help: 'Copies all domains at each decision. The tree is the same.' },
};

function partsOf(settings: Settings): string[] {
  const { algorithm, propagation, variable, value, restore, walkProbability, tenure } = settings;
  const refinements = Object.entries(REFINEMENT_LABELS).filter(
    ([name]) => settings[name as keyof typeof REFINEMENT_LABELS],
  );
  return [
    algorithm !== 'propagate' && ALGORITHM_LABELS[algorithm].label,
    propagation && STRENGTH_LABELS[propagation].label,
    variable && VARIABLE_LABELS[variable].label + (variable === 'random' ? ' variable' : ''),
    value && VALUE_LABELS[value].label + (value === 'random' ? ' value' : ''),
    ...refinements.map(([, { label }]) => label),
    restore && RESTORE_LABELS[restore].label,
    walkProbability !== undefined && `Walk ${walkProbability}`,
    tenure !== undefined && `Tenure ${tenure}`,
  ].filter((part) => typeof part === 'string');
}

/** Lowers a label's first letter, for the middle of a sentence. A person's name keeps its capital. */
export function lowered(label: string): string {
  return label.startsWith('Gaschnig') ? label : label.charAt(0).toLowerCase() + label.slice(1);
}

const joined = ([first, ...rest]: string[]): string => [first, ...rest.map(lowered)].join(', ');

/** "Global, first-fail, smallest". */
export function describeSettings(settings: Settings): string {
  return joined(partsOf(settings).filter((part) => part !== RESTORE_LABELS.trail.label));
}

/** The shortest names that tell some settings apart: "Pairwise" and "Global". */
export function namesOf(all: readonly Settings[]): string[] {
  // Beside a search that learns, a strength alone would not tell them apart.
  const saysPlain = all.some(({ algorithm }) => learns(algorithm));
  const parts = all.map((settings) => [
    ...(saysPlain && settings.algorithm === 'propagate' ? ['Plain search'] : []),
    ...partsOf(settings),
  ]);
  const names = parts.map((own) => {
    const siblings = parts.filter((other) => other[0] === own[0]);
    const telling = own.filter((part, place) =>
      place === 0
        ? siblings.length < parts.length
        : siblings.some((other) => !other.includes(part)),
    );
    return joined(telling.length > 0 ? telling : own.slice(0, 1));
  });
  return names.map((name, index) =>
    names.indexOf(name) < index ? `${name} (${index + 1})` : name,
  );
}

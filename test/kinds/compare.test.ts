import { describe, expect, test } from 'vitest';
import { namesOf } from '../../src/runs/labels.ts';
import { verdictOf } from '../../src/runs/verdict.ts';
import { completeSettings } from '../../src/solver/settings.ts';
import { Stopwatch } from '../../src/tasks/measure.ts';
import { partingOf, shapeOf } from '../../src/tasks/shape.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { fixpoint } from '../support/command.ts';
import { queens } from '../support/puzzles.ts';
import { startBackend } from '../support/scratch.ts';

const contender = (name, ...outcomes) => ({
  name,
  results: outcomes.map((outcome) => ({ outcome: { status: 'solved', ...outcome } })),
});
const settings = (asked) => completeSettings(asked, 1);

test.each([
  [
    [contender('Pairwise', { nodes: 2960, ms: 400 }), contender('Global', { nodes: 10, ms: 10 })],
    'Global searched 296× fewer nodes and was 40× faster.',
  ],
  [
    [contender('Pairwise', { nodes: 767, ms: 1 }), contender('Global', { nodes: 691, ms: 2.5 })],
    'Global searched 10% fewer nodes but was 2.5× slower.',
  ],
  [
    [contender('Pairwise', { nodes: 9, ms: 1 }), contender('Global', { nodes: 9, ms: 1.05 })],
    'Pairwise searched just as many nodes and took about the same time.',
  ],
  [
    [
      contender('Pairwise', { nodes: 1, ms: 1, interrupted: 'stopped' }),
      contender('Global', { nodes: 900, ms: 50 }),
    ],
    'Global finished in 50.0 ms, and pairwise did not finish.',
  ],
  [
    [contender('Tabu', { moves: 5, ms: 1 }), contender('Global', { nodes: 900, ms: 50 })],
    'Tabu was 50× faster.',
  ],
  [
    [
      contender('Tabu', { moves: 5, ms: 1, status: 'unknown' }),
      contender('Global', { ms: 5, interrupted: 'timeout' }),
    ],
    'No setting finished, so there is no winner.',
  ],
  [
    [
      contender('Tabu', { moves: 5, ms: 1, objective: 4, complete: false }),
      contender('Global', { ms: 5, objective: 4, complete: true }),
    ],
    'Global finished in 5.0 ms, and tabu did not finish.',
  ],
  [
    [
      contender('Pairwise', { ms: 1 }, { ms: 9, interrupted: 'timeout' }),
      contender('Global', { ms: 5 }, { ms: 5 }),
    ],
    'Global finished 2 of 2 puzzles, and pairwise finished fewer.',
  ],
])('verdict %#', (contenders, sentence) => {
  expect(verdictOf(contenders)).toBe(sentence);
});

test('settings are named by what tells them apart', () => {
  expect(namesOf([{ propagation: 'pairwise' }, { propagation: 'global' }].map(settings))).toEqual([
    'Pairwise',
    'Global',
  ]);
  expect(namesOf([{ value: 'min' }, { value: 'max' }].map(settings))).toEqual([
    'Smallest',
    'Largest',
  ]);
});

test('a random setting is measured on five seeds, and reports their median', () => {
  const own = settings({ algorithm: 'min-conflicts', seed: 10 });
  const moves = [10, 11, 12, 13, 14]
    .map((seed) => solvePuzzle(queens(20), { ...own, seed }).moves)
    .sort((a, b) => a - b);
  expect(new Stopwatch().measure(queens(20), own, 0)).toMatchObject({
    seeds: 5,
    repeats: 5,
    outcome: { moves: moves[2] },
  });
});

test('two searches part at the first node that differs, and equal ones never do', () => {
  expect(partingOf(queens(6), [{ value: 'min' }, { value: 'max' }].map(settings))).toMatchObject({
    node: 2,
    sides: [{ branch: 'c1 = 1' }, { branch: 'c1 = 6' }],
  });
  expect(
    partingOf(
      queens(6),
      [{}, {}].map(() => settings({ value: 'min' })),
    ),
  ).toBeNull();
  expect(shapeOf(queens(8), settings({ propagation: 'global', limit: 'all' })).nodes).toBe(691);
});

test('one setting of a comparison can be stopped while the others finish, and all is stored', async () => {
  const { api, onProgress } = startBackend();
  onProgress(
    'race',
    ({ live, setting }) => live?.nodes > 0 && setting === 0 && api.stop({ job: 'race/0' }),
  );
  const request = {
    job: 'race',
    id: 1,
    puzzle: queens(40),
    settings: [{ algorithm: 'backtracking' }, { propagation: 'global' }],
  };
  const { comparison } = await api.compare(request);
  expect(comparison.results[0].map(({ measurement }) => measurement.outcome)).toMatchObject([
    { interrupted: 'stopped' },
    { status: 'solved' },
  ]);
  const [{ id, verdict }] = await api.listComparisons({});
  expect(verdict).toMatch(/^Global.* finished in .*backtracking did not finish/);
  expect(await api.openComparison({ comparison: id })).toEqual(comparison);
});

describe('fixpoint compare', () => {
  test('runs every combination, one JSON line each', () => {
    const { json } = fixpoint([
      'compare',
      'queens:8',
      '--all',
      '--propagation',
      'pairwise,global',
      '--variable',
      'input-order,first-fail',
      '--json',
    ]);
    expect(
      json.map(({ settings, nodes }) => [settings.propagation, settings.variable, nodes]),
    ).toEqual([
      ['pairwise', 'input-order', 831],
      ['pairwise', 'first-fail', 767],
      ['global', 'input-order', 761],
      ['global', 'first-fail', 691],
    ]);
  });

  test('gives each algorithm the settings that apply to it, and refuses one that applies to none', () => {
    const { stdout } = fixpoint([
      'compare',
      'queens:6',
      '--algorithm',
      'propagate,backtracking',
      '--propagation',
      'pairwise,global',
      '--csv',
    ]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split(',').slice(1, 3).join(' ')),
    ).toEqual(['algorithm propagation', 'propagate pairwise', 'propagate global', 'backtracking ']);
    expect(
      fixpoint([
        'compare',
        'queens:6',
        '--algorithm',
        'tabu,backtracking',
        '--propagation',
        'global',
      ]),
    ).toMatchObject({ status: 2, stderr: expect.stringContaining('does not apply') });
  });
});

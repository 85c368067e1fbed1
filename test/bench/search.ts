import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { duration, number } from '../../src/base/words.ts';
import { Random } from '../../src/solver/random.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { isQueensSolution, span } from '../support/brute-force.ts';
import { BIN, fixpoint } from '../support/command.ts';
import { CORPUS, corpusLines, corpusText } from '../support/corpus.ts';
import { read } from '../support/reading.ts';
import { median, report, sum, times } from './figures.ts';
import { gecode, SCRATCH } from './gecode.ts';

const ROUNDS = 5;
const HARD = join(CORPUS, 'sudoku/hard375.txt');
const totalMs = (results) => sum(results.map(({ ms }) => ms));
const pick = (results, fields) => results.map((result) => fields.map((field) => result[field]));

/** The two take turns, each in a new process, so that Fixpoint's times include warming up. */
function race(work, ours, theirs, fields, rounds = ROUNDS) {
  const pairs = span(1, rounds).map(() => {
    const [own, other] = [fixpoint(['solve', ...ours, '--json']).json, gecode(...theirs)];
    assert.deepEqual(pick(own, fields), pick(other, fields), work);
    return [totalMs(own), totalMs(other)];
  });
  const ratio = median(pairs.map(([own, other]) => other / own));
  const [own, other] = [0, 1].map((side) => duration(median(pairs.map((pair) => pair[side]))));
  return { ratio, figure: `${own} against ${other}: ${times(ratio)}` };
}

export function sameTree() {
  const fields = ['solutions', 'nodes', 'failures', 'solution'];
  const ratios = ['pairwise', 'global'].flatMap((strength) =>
    [
      ['hard375', [HARD], ['sudoku', HARD, strength, 'first-fail', 2]],
      ['all of 13 queens', ['queens:13', '--all'], ['queens', 13, strength, 'first-fail', 0]],
    ].map(([name, ours, theirs]) => {
      const { ratio, figure } = race(name, [...ours, '--propagation', strength], theirs, fields);
      report(`Same tree: ${name}, ${strength}`, figure, '2×', ratio >= 2);
      return ratio;
    }),
  );
  const mean = Math.exp(sum(ratios.map(Math.log)) / ratios.length);
  report('Same tree: geometric mean', times(mean), '3×', mean >= 3);
}

/** The same puzzle with its bands, stacks, lines and digits shuffled. */
function shuffledSudoku(line, random) {
  const lines = () =>
    random.shuffled([0, 3, 6]).flatMap((first) => random.shuffled([first, first + 1, first + 2]));
  const [rows, columns, digits] = [lines(), lines(), random.shuffled(span(1, 9))];
  return rows
    .flatMap((row) => columns.map((column) => digits[line[9 * row + column] - 1] ?? '.'))
    .join('');
}

export function sudokuAuto() {
  const random = new Random(1);
  const shuffled = join(SCRATCH, 'shuffled.txt');
  writeFileSync(
    shuffled,
    corpusLines('sudoku/hard375.txt')
      .map((line) => `${shuffledSudoku(line, random)}\n`)
      .join(''),
  );
  const settings = ['pairwise', 'bounds', 'global'].flatMap((strength) =>
    ['first-fail', 'dom-wdeg'].map((order) => [strength, order]),
  );
  const [[, best]] = settings
    .map((setting) => [totalMs(gecode('sudoku', HARD, ...setting, 2)), setting])
    .sort(([a], [b]) => a - b);
  for (const [name, file] of [
    ['hard375', HARD],
    ['hard375 shuffled', shuffled],
  ]) {
    const { ratio, figure } = race(
      name,
      [file],
      ['sudoku', file, ...best, 2],
      ['solutions', 'solution'],
    );
    report(
      `\`auto\`: ${name}, against Gecode’s best (${best.join(', ')})`,
      figure,
      '5×',
      ratio >= 5,
    );
  }
}

export function killers() {
  const slowest = Object.entries(JSON.parse(corpusText('killer/expected.json'))).map(
    ([name, known]) => {
      const [{ solution, solutions, complete, ms }] = fixpoint([
        'solve',
        join(CORPUS, 'killer', name),
        '--json',
      ]).json;
      assert.deepEqual(
        [solution.join(''), solutions, complete],
        [known.solution ?? known, 1, true],
      );
      return ms;
    },
  );
  report(
    `The slowest of ${slowest.length} killers, solved and proved unique`,
    duration(Math.max(...slowest)),
    '1 s',
    Math.max(...slowest) < 1000,
  );
}

export function queensAuto() {
  const { ratio, figure } = race(
    '14 queens',
    ['queens:14', '--all'],
    ['queens', 14, 'pairwise', 'first-fail', 0],
    ['solutions'],
    3,
  );
  report('`auto`: all of 14 queens', figure, '10×', ratio >= 10);

  const sizes = span(4, 2000).map((size) => {
    const { solution, ms } = solvePuzzle(read(`queens:${size}`).puzzles[0].puzzle);
    assert.ok(solution.length === size && isQueensSolution(solution));
    return ms;
  });
  const cold = [18, 19, 500, 1000, 2000].map(
    (size) => fixpoint(['solve', `queens:${size}`, '--json']).json[0].ms,
  );
  const [warmest, coldest] = [Math.max(...sizes), Math.max(...cold)];
  report(
    '`auto`: one solution, the slowest n from 4 to 2,000',
    `${duration(warmest)}; in a new process, ${duration(coldest)}`,
    '100 ms',
    Math.max(warmest, coldest) < 100,
  );
}

export function millionQueens() {
  const tellMemory =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  for (const size of [250_000, 500_000, 1_000_000, 2_000_000]) {
    const runs = span(1, ROUNDS).map((seed) => {
      const args = [
        '--import',
        tellMemory,
        BIN,
        'solve',
        `queens:${size}`,
        '--seed',
        seed,
        '--json',
      ];
      const { stdout, stderr } = spawnSync(process.execPath, args, {
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
      const { solution, ms } = JSON.parse(stdout);
      assert.ok(solution.length === size && isQueensSolution(solution));
      return { ms, megabytes: Number(stderr) / 1000 };
    });
    const [all, megabytes] = [
      runs.map(({ ms }) => ms),
      Math.max(...runs.map(({ megabytes }) => megabytes)),
    ];
    const figure = `${duration(median(all))} (slowest seed ${duration(Math.max(...all))}), ${Math.round(megabytes)} MB`;
    report(
      `${number(size)} queens by min-conflicts`,
      figure,
      ...(size === 1e6 ? ['3 s, 400 MB', median(all) < 3000 && megabytes < 400] : []),
    );
  }
}

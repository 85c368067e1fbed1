import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Random } from '../../src/solver/random.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { isColouring } from '../support/brute-force.ts';
import { CORPUS, corpusText } from '../support/corpus.ts';
import { allPairs, graph, hajos, renumbered } from '../support/puzzles.ts';
import { read } from '../support/reading.ts';
import { cadical } from './cadical.ts';
import { report, sum } from './figures.ts';
import { gecode } from './gecode.ts';

const SECONDS = 10;

function fewestColours(name, puzzle, knownUpper = Infinity) {
  const { solution, objective, bound, complete } = solvePuzzle(puzzle, { timeout: SECONDS });
  assert.ok(
    isColouring(puzzle, solution) && new Set(solution).size === objective,
    `${name}: not a colouring`,
  );
  assert.ok(bound <= knownUpper, `${name}: a false bound`);
  return { name, puzzle, objective, bound, complete };
}

/** Solves a folder's graphs with their vertices renumbered, and reports how many were proved. */
function solveFolder(folder, target) {
  const random = new Random(1);
  const results = Object.entries(JSON.parse(corpusText(`${folder}/expected.json`))).map(
    ([file, known]) => {
      const puzzle = renumbered(read(corpusText(`${folder}/${file}`)).puzzles[0].puzzle, random);
      return {
        known,
        ...fewestColours(
          file.replace('.col', ''),
          puzzle,
          known.bestKnown ?? known.chromatic ?? Infinity,
        ),
      };
    },
  );
  const open = results.filter(({ complete }) => !complete);
  const proved = results.length - open.length;
  report(`Proved, of ${results.length} in ${folder}`, proved, target, proved >= target);
  report(
    'Left open',
    open.map(({ name, bound, objective }) => `${name} ${bound}–${objective}`).join(', '),
  );
  return results;
}

export function colouring() {
  const peers = solveFolder('dimacs', 47).map(
    ({ name }) => gecode('chromatic', join(CORPUS, 'dimacs', `${name}.col`), SECONDS)[0],
  );
  report('Proved by Gecode', peers.filter(({ lower, upper }) => lower === upper).length);
}

/** CaDiCaL's bounds on these are recorded with the data. */
export function wideColouring() {
  const results = solveFolder('dimacs-wide', 39);
  const excess = sum(results.map(({ objective, known }) => objective - known.bestKnown));
  report('Colours over the best known, summed', excess, 15, excess <= 15);
  const gaps = results.map(({ bound, known }) => (known.sat ? known.sat[0] - bound : 0));
  const [behind, ahead] = [1, -1].map(
    (sign) => gaps.filter((gap) => Math.sign(gap) === sign).length,
  );
  const worst = Math.max(...gaps);
  report(
    'Lower bounds against CaDiCaL’s',
    `ahead on ${ahead}, behind on ${behind}, by at most ${worst}`,
    'at most 1 behind',
    worst <= 1,
  );
}

export function freshColouring() {
  const random = new Random(1);
  const withDegree = (count, degree) =>
    graph(count, random.shuffled(allPairs(count)).slice(0, (count * degree) / 2));
  const families = {
    sparse: [
      [200, 4.8],
      [300, 4.8],
      [400, 4.8],
      [500, 5.4],
      [120, 9],
      [160, 9],
      [1000, 6],
    ].map((size) => withDegree(...size)),
    random: [
      [100, 14],
      [120, 14],
      [70, 21],
      [60, 30],
      [70, 35],
      [70, 56],
    ].map((size) => withDegree(...size)),
    'Hajós-built': [
      [4, 50],
      [4, 500],
      [5, 100],
      [6, 50],
      [7, 30],
      [8, 15],
    ].map((size) => hajos(...size, random)),
  };
  for (const [family, graphs] of Object.entries(families)) {
    const results = graphs.map((original) => {
      const puzzle = renumbered(original, random);
      const peer = cadical(puzzle, SECONDS);
      const own = fewestColours(family, puzzle, peer.upper);
      assert.ok(own.objective >= peer.lower, `${family}: too few colours`);
      return { isOurs: own.complete, isTheirs: peer.optimal };
    });
    const [ours, theirs, onlyTheirs] = [
      ({ isOurs }) => isOurs,
      ({ isTheirs }) => isTheirs,
      ({ isOurs, isTheirs }) => isTheirs && !isOurs,
    ].map((holds) => results.filter(holds).length);
    report(
      `Proved, of ${graphs.length} fresh ${family} graphs`,
      `${ours} against CaDiCaL’s ${theirs}; ${onlyTheirs} only by CaDiCaL`,
      'none only by CaDiCaL',
      onlyTheirs === 0,
    );
  }
}

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Random } from '../../src/solver/random.ts';
import { solvePuzzle } from '../../src/tasks/solve.ts';
import { isColouring } from '../support/brute-force.ts';
import { CORPUS, corpusText } from '../support/corpus.ts';
import { renumbered } from '../support/puzzles.ts';
import { read } from '../support/reading.ts';
import { report } from './figures.ts';
import { gecode } from './gecode.ts';

const SECONDS = 10;

export function colouring() {
  const graphs = Object.entries(JSON.parse(corpusText('dimacs/expected.json'))).map(
    ([file, { chromatic }]) => ({
      name: file.replace('.col', ''),
      chromatic,
      puzzle: read(corpusText(`dimacs/${file}`)).puzzles[0].puzzle,
      peer: gecode('chromatic', join(CORPUS, 'dimacs', file), SECONDS)[0],
    }),
  );
  const peerProved = graphs.filter(({ peer }) => peer.lower === peer.upper).length;
  const random = new Random(1);

  for (const [variant, prepare] of [
    ['', (puzzle) => puzzle],
    [', renumbered', (puzzle) => renumbered(puzzle, random)],
  ]) {
    const results = graphs.map(({ name, chromatic, puzzle: original, peer }) => {
      const puzzle = prepare(original);
      const { solution, objective, bound, complete } = solvePuzzle(puzzle, { timeout: SECONDS });
      assert.ok(
        isColouring(puzzle, solution) && new Set(solution).size === objective,
        `${name}: not a colouring`,
      );
      assert.ok(
        bound <= Math.min(peer.upper, chromatic ?? Infinity) && objective >= peer.lower,
        `${name}: a false bound`,
      );
      return { name, objective, bound, complete, peer };
    });
    const open = results.filter(({ complete }) => !complete);
    const [worse, better] = [1, -1].map(
      (sign) =>
        results.filter(({ objective, peer }) => Math.sign(objective - peer.upper) === sign).length,
    );
    const proved = results.length - open.length;
    const figure = `${proved} proved against ${peerProved}; fewer colours on ${better}, more on ${worse}`;
    report(
      `Fewest colours for ${results.length} graphs${variant}`,
      figure,
      '44, and none worse',
      proved >= 44 && worse === 0,
    );
    report(
      `Left open${variant}`,
      open.map(({ name, bound, objective }) => `${name} ${bound}–${objective}`).join(', '),
    );
  }
}

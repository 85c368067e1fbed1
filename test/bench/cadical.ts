import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS } from '../support/corpus.ts';
import { SCRATCH } from './gecode.ts';

/** It lies beside the public data. Its encoding is plain, with a greedy clique's colours settled. */
const DRIVER = join(CORPUS, '../peers/sat-peer');

export function cadical({ vertices, edges }, seconds) {
  const file = join(SCRATCH, 'graph.col');
  const lines = edges.map(([a, b]) => `e ${a + 1} ${b + 1}\n`);
  writeFileSync(file, `p edge ${vertices.length} ${edges.length}\n${lines.join('')}`);
  const { stdout, stderr, status } = spawnSync('python3', [DRIVER, file, String(seconds)], {
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(
      `The CaDiCaL driver failed. On Debian: apt-get install python3 cadical\n${stderr}`,
    );
  return JSON.parse(stdout);
}

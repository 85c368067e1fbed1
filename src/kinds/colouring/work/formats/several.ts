import { enforce, LIMITS } from '../../../../base/limits.ts';
import { count } from '../../../../base/words.ts';
import { Evidence } from '../../../../files/evidence.ts';
import type { Reading } from '../../../../files/format.ts';
import type { Colouring } from '../../puzzle.ts';

/** A line can declare any number of vertices, so the file's size alone does not bound them. */
const MOST_VERTICES_IN_A_FILE = 10 * LIMITS.vertices;

/** The graphs of one file, of which there is at least one, as one reading. `format` is as in "DOT". */
export function gathered(format: string, each: Iterable<Reading<Colouring>>): Reading<Colouring> {
  const readings: Reading<Colouring>[] = [];
  let vertices = 0;
  let edges = 0;
  for (const reading of each) {
    const [{ puzzle }] = reading.puzzles;
    vertices += puzzle.vertices.length;
    edges += puzzle.edges.length;
    enforce(vertices, MOST_VERTICES_IN_A_FILE, 'vertices in one file');
    enforce(edges, LIMITS.edges, 'edges in one file');
    readings.push(reading);
  }
  if (readings.length === 1) return readings[0];

  const evidence = new Evidence();
  readings.forEach((reading, index) => evidence.include(reading.evidence, `Graph ${index + 1}: `));
  return {
    readAs: `${format}: ${count(readings.length, 'graph')}`,
    puzzles: readings.flatMap(({ puzzles }) => [...puzzles]),
    evidence,
  };
}

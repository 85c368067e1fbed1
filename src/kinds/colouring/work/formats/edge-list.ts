import { Evidence } from '../../../../files/evidence.ts';
import type { Reading } from '../../../../files/format.ts';
import { writtenRows } from '../../../../files/written-rows.ts';
import type { Colouring } from '../../puzzle.ts';
import { graphOf } from './tables/build.ts';
import { frameOf } from './tables/frame.ts';

/** What someone types into the editor: nothing but edges and vertices, with no guessing at titles. */
export function readEdgeList(text: string): Reading<Colouring> {
  const evidence = new Evidence();
  const frame = frameOf({ spelling: 'edge list', rows: writtenRows(text, evidence), evidence });
  return graphOf(frame, 'edges', ['key', 'name', 'ignored']);
}

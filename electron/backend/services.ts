import type { InputFile, OpenedPuzzle, Startup } from '../../src/contract/records.ts';
import { Pool } from './jobs/pool.ts';
import { Library } from './library/library.ts';
import { Rater } from './rater.ts';

/** What every window's requests are answered with. */
export interface Services {
  readonly library: Library;
  readonly pool: Pool;
  /** Apart from the pool, so that a file's import finds the thread that read it for its preview. */
  readonly readers: Pool;
  readonly rater: Rater;
  startup(): Startup;
  open(id: number): OpenedPuzzle;
  takeOfferedFiles(): InputFile[];
}

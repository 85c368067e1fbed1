import * as fc from 'fast-check';

// Seeded, so that a failure repeats. Set FIXPOINT_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.FIXPOINT_SEED ?? 1), numRuns: 300 });

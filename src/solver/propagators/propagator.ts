import type { Event } from '../domains/domains.ts';
import type { Impasse } from './impasse.ts';

/** Cheap propagators all reach their fixpoint before a costly one runs. */
export const Cost = { cheap: 0, costly: 1 } as const;
export type Cost = (typeof Cost)[keyof typeof Cost];

/**
 * Enforces one constraint on the domains it was built with.
 *
 * It must never remove a value that is part of a solution, and must fail if its variables are all
 * fixed and violate the constraint. State kept between calls must stay valid after backtracking.
 */
export interface Propagator {
  readonly scope: ArrayLike<number>;
  /** The weakest event on a variable of the scope that can give it something to do. */
  readonly wakesOn: Event;
  readonly cost: Cost;
  /** True if a call reaches its own fixpoint, so that its own changes need not wake it. */
  readonly idempotent: boolean;
  /** Narrows the domains. Returns false if the constraint cannot hold. */
  propagate(): boolean;
  /** Cites why the constraint fails. The impasse is one of its failures, or denies one of its removals. */
  explain(impasse: Impasse): void;
}

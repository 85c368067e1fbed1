import { stepsSpent } from '../../base/watch.ts';
import type { Activity } from './activity.ts';
import type { Analysis } from './analysis.ts';
import { not } from './assignment.ts';
import type { Reasoner } from './reasoner.ts';

/**
 * Shortens learned clauses (Luo et al., 2017): denies a clause's literals one by one, and keeps only
 * those that it took to reach a contradiction. Only at a fixpoint before any decision.
 */
export function vivify(
  reasoner: Reasoner,
  analysis: Analysis,
  activity: Activity,
  steps: number,
): void {
  const { assignment, clauses } = reasoner;
  const limit = stepsSpent() + steps;
  for (const clause of clauses.worthShortening()) {
    const literals = clauses.literalsOf(clause);
    if (stepsSpent() > limit) return;
    if (literals.some((literal) => assignment.truths[literal] > 0)) continue;
    literals.sort((a, b) => activity.scoreOf(b) - activity.scoreOf(a));
    denyInTurn(reasoner, analysis, literals);
    reasoner.backtrackTo(0);
    const needed = analysis.nogood.toArray().map(not);
    clauses.replace(clause, needed);
    if (needed.length > 1) continue;
    reasoner.require(needed);
    if (!reasoner.propagate()) return;
  }
}

/** It always ends in a contradiction, at the latest with the clause itself. */
function denyInTurn(reasoner: Reasoner, analysis: Analysis, literals: Int32Array): void {
  for (const literal of literals) {
    if (reasoner.assignment.truths[literal] > 0) return analysis.analyseRefusal(not(literal));
    reasoner.decide(not(literal));
    if (!reasoner.propagate()) return analysis.analyseDecisions();
  }
}

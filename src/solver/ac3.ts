import { offsetAt, valuesOf } from './model.ts';
import { holds, type StatedModel, type Statement } from './stated.ts';
import type { Ac3Trace, Revision } from './trace/ac3-trace.ts';

/** Mackworth's AC-3 (1977), recorded step by step. An `alldifferent` counts as its pairs. */
export function traceAc3({ variables, constraints }: StatedModel): Ac3Trace {
  const parts = constraints.flatMap((whole, constraint) =>
    partsOf(whole).map((rule) => ({ rule, constraint, scope: [...new Set(rule.scope)] })),
  );
  const start = variables.map((variable, index) => {
    const own = parts.filter(({ scope }) => scope.length === 1 && scope[0] === index);
    return valuesOf(variable).filter((value) =>
      own.every(({ rule }) => holds(rule, { [index]: value })),
    );
  });
  const arcs = parts
    .filter(({ scope }) => scope.length === 2)
    .flatMap(({ scope: [a, b], ...part }) => [
      { ...part, from: a, to: b },
      { ...part, from: b, to: a },
    ]);

  const domains = [...start];
  const queue = new Set(arcs.keys());
  const revisions: Revision[] = [];
  for (const arc of queue) {
    if (domains.some(({ length }) => length === 0)) break;
    queue.delete(arc);
    const { from, to, rule } = arcs[arc];
    const removed = domains[from].filter(
      (value) => !domains[to].some((other) => holds(rule, { [from]: value, [to]: other })),
    );
    domains[from] = domains[from].filter((value) => !removed.includes(value));
    const affected = removed.length > 0 && domains[from].length > 0 ? [...arcs.keys()] : [];
    const queued = affected.filter(
      (other) => arcs[other].to === from && arcs[other].rule !== rule && !queue.has(other),
    );
    for (const other of queued) queue.add(other);
    revisions.push({ arc, removed, queued });
  }
  return {
    arcs: arcs.map(({ from, to, constraint }) => ({ from, to, constraint })),
    domains: start,
    revisions,
    wider: parts.filter(({ scope }) => scope.length > 2).length,
  };
}

function partsOf(constraint: Statement): Statement[] {
  if (constraint.type !== 'alldifferent') return [constraint];
  const { scope } = constraint;
  return scope.flatMap((a, first) =>
    scope.slice(first + 1).map((b, after) => ({
      ...constraint,
      scope: [a, b],
      offsets: [offsetAt(constraint, first), offsetAt(constraint, first + 1 + after)],
    })),
  );
}

import { satisfies } from './check.ts';
import { offsetAt, valuesOf, type Constraint, type Model } from './model.ts';

/** Revising an arc removes the values of `from` that no value of `to` supports. */
export interface Arc {
  from: number;
  to: number;
  /** Index into the model's constraints. */
  constraint: number;
}

export interface Revision {
  /** Indices into the trace's arcs. */
  arc: number;
  removed: number[];
  queued: number[];
}

export interface Ac3Trace {
  /** In the order in which they start in the queue. */
  arcs: Arc[];
  /** Before the first revision, with the constraints on one variable applied. */
  domains: number[][];
  revisions: Revision[];
  /** How many constraints have more than two variables, and so are left out. */
  wider: number;
}

/** Mackworth's AC-3 (1977), recorded step by step. An `alldifferent` counts as its pairs. */
export function traceAc3({ variables, constraints }: Model): Ac3Trace {
  const parts = constraints.flatMap((whole, constraint) =>
    partsOf(whole).map((rule) => ({ rule, constraint, scope: [...new Set(rule.scope)] })),
  );
  const start = variables.map((variable, index) => {
    const own = parts.filter(({ scope }) => scope.length === 1 && scope[0] === index);
    return valuesOf(variable).filter((value) =>
      own.every(({ rule }) => satisfies(rule, { [index]: value })),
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
      (value) => !domains[to].some((other) => satisfies(rule, { [from]: value, [to]: other })),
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

function partsOf(constraint: Constraint): Constraint[] {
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

/** The domains and the queue just before a revision, or at the end. */
export function ac3StateBefore(
  { arcs, domains: start, revisions }: Ac3Trace,
  index: number,
): { domains: number[][]; queue: number[] } {
  const domains = [...start];
  const done = revisions.slice(0, index);
  for (const { arc, removed } of done)
    domains[arcs[arc].from] = domains[arcs[arc].from].filter((value) => !removed.includes(value));
  return {
    domains,
    queue: [...arcs.keys(), ...done.flatMap(({ queued }) => queued)].slice(done.length),
  };
}

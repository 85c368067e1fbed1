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

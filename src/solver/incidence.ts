import { spend } from '../base/watch.ts';

/**
 * For each variable, the scopes that it appears in, as flat arrays. Its entries run from
 * `starts[variable]` up to `starts[variable + 1]`, in the order of the scopes.
 */
export interface Incidence {
  readonly starts: Int32Array;
  /** The index of an entry's scope. */
  readonly owners: Int32Array;
  /** Where in that scope the variable stands. */
  readonly positions: Int32Array;
}

export function incidenceOf(
  variableCount: number,
  items: readonly { readonly scope: ArrayLike<number> }[],
): Incidence {
  const starts = new Int32Array(variableCount + 1);
  for (const { scope } of items) {
    for (let position = 0; position < scope.length; position++) {
      spend(1);
      starts[scope[position] + 1]++;
    }
  }
  for (let variable = 0; variable < variableCount; variable++) {
    starts[variable + 1] += starts[variable];
  }

  const owners = new Int32Array(starts[variableCount]);
  const positions = new Int32Array(owners.length);
  const cursors = starts.slice();
  items.forEach(({ scope }, owner) => {
    for (let position = 0; position < scope.length; position++) {
      spend(1);
      const entry = cursors[scope[position]]++;
      owners[entry] = owner;
      positions[entry] = position;
    }
  });
  return { starts, owners, positions };
}

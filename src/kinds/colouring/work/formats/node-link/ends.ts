import { InputError } from '../../../../../base/input-error.ts';
import { number, quoted } from '../../../../../base/words.ts';
import type { GraphBuilder } from '../builder.ts';
import type { Parts } from './dialects.ts';
import type { End, Node } from './items.ts';

/** The index of the vertex that an end refers to, if there is one. */
type Lookup = (end: End) => number | undefined;

/** Adds the vertices and edges. All the ends of a file must refer to its nodes in the same way. */
export function addGraph({ nodes, links }: Parts, builder: GraphBuilder): void {
  const ends = links.flatMap(({ source, target }) => [source, target]);
  let lookup: Lookup = (end) => builder.vertex(String(end));
  if (typeof nodes === 'number') lookup = addCounted(nodes, ends, builder);
  else if (nodes) lookup = addListed(nodes, ends, builder);

  links.forEach(({ source, target }, position) => {
    const [a, b] = [source, target].map((end) => {
      const vertex = lookup(end);
      if (vertex !== undefined) return vertex;
      throw new InputError(
        `Edge ${number(position + 1)} names ${quoted(String(end))}, which is not one of the nodes.`,
      );
    });
    builder.edge(a, b);
  });
}

function addCounted(amount: number, ends: End[], builder: GraphBuilder): Lookup {
  const reaches = (vertex: number): boolean => ends.some((end) => String(end) === String(vertex));
  if (ends.length > 0 && !reaches(0) && !reaches(amount))
    builder.evidence.warn('The vertices could be numbered from 0 or from 1. Took them from 0.');
  builder.numbered(amount, reaches(amount) && !reaches(0) ? 1 : 0);
  return (end) => builder.find(String(end));
}

function addListed(nodes: Node[], ends: End[], builder: GraphBuilder): Lookup {
  const hasIdentifiers = nodes.some(({ identifier }) => identifier !== undefined);
  nodes.forEach(({ identifier }, position) => {
    const name = hasIdentifiers ? identifier : String(position);
    if (name === undefined) throw new InputError(`Node ${number(position + 1)} has no id.`);
    const vertex = builder.vertex(name);
    if (vertex < position) throw new InputError(`Two nodes have the id ${quoted(name)}.`);
  });

  const byIdentifier = lookupIn(nodes.map(({ identifier }) => identifier));
  const byLabel = lookupIn(nodes.map(({ label }) => label));
  const fromZero = byPosition(nodes.length, 0);
  const fromOne = byPosition(nodes.length, 1);
  const found = (lookup: Lookup): number => ends.filter((end) => lookup(end) !== undefined).length;
  const ways = [byIdentifier, fromZero, byLabel, fromOne];
  // If none fits, the nearest makes the error name the end that is really at fault.
  const lookup = ways.reduce((best, next) => (found(next) > found(best) ? next : best));
  if (lookup !== fromZero && lookup !== fromOne) return lookup;

  // Where some of the numbers are identifiers, a slip is as likely as a list of positions.
  if (found(byIdentifier) > 0) return byIdentifier;
  const first = lookup === fromOne ? 1 : 0;
  if (first === 1 || found(fromOne) === ends.length)
    builder.evidence.warn(`Took the ends of edges for places in the list of nodes, from ${first}.`);
  return lookup;
}

/** A name that two nodes share refers to neither. */
function lookupIn(names: (string | undefined)[]): Lookup {
  const positions = new Map<string | undefined, number | undefined>();
  names.forEach((name, position) =>
    positions.set(name, positions.has(name) ? undefined : position),
  );
  return (end) => positions.get(String(end));
}

function byPosition(size: number, first: number): Lookup {
  return (end) => {
    const index = /^\d+$/.test(String(end)) ? Number(end) - first : -1;
    return index >= 0 && index < size ? index : undefined;
  };
}

import { InputError } from '../../../../../base/input-error.ts';
import { quoted } from '../../../../../base/words.ts';
import { isRecord } from '../../../../../files/literal.ts';

export type Fields = Record<string, unknown>;

/** Where Cytoscape, graphology and the JSON Graph Format keep an item's own fields. */
const HOLDERS = ['data', 'attributes', 'metadata', 'properties'];
const IDENTIFIERS = ['id', 'key', 'Id', 'ID', '_id'];
const LABELS = ['label', 'name', 'Label', 'Name'];
const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['Source', 'Target'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['start', 'end'],
  ['node1', 'node2'],
  ['u', 'v'],
  ['v', 'w'],
  ['a', 'b'],
];

export interface Node {
  readonly identifier?: string;
  readonly label?: string;
  readonly fields: Fields;
}

/** How an edge refers to a node: by an identifier, a label or a position. */
export type End = string | number;

export interface Link {
  readonly source: End;
  readonly target: End;
  readonly fields: Fields;
}

export function nodeOf(item: unknown, position: number): Node {
  // NetworkX pairs a node with its attributes.
  if (Array.isArray(item) && item.length === 2 && isRecord(item[1]))
    return nodeOf({ ...item[1], id: item[0] }, position);
  if (!isRecord(item)) {
    const identifier = nameOf(item);
    if (identifier !== undefined) return { identifier, fields: {} };
    throw new InputError(`Node ${position + 1} is ${excerpt(item)}, which is no name.`);
  }
  const fields = flattened(item);
  return { identifier: take(fields, IDENTIFIERS), label: take(fields, LABELS), fields };
}

export function linkOf(item: unknown, position: number): Link {
  const fields = Array.isArray(item) ? fieldsOfPair(item) : flattened(isRecord(item) ? item : {});
  const [from, to] = ENDS.find(([from, to]) => from in fields && to in fields) ?? ENDS[0];
  const { [from]: sourceField, [to]: targetField, ...others } = fields;
  const source = endOf(sourceField);
  const target = endOf(targetField);
  if (source !== undefined && target !== undefined) return { source, target, fields: others };
  throw new InputError(
    `Edge ${position + 1} is ${excerpt(item)}. ` +
      'Expected two vertices, as in ["a", "b"] or {"source": "a", "target": "b"}.',
  );
}

export function flattened(item: Fields): Fields {
  const holder = HOLDERS.find((name) => isRecord(item[name]));
  if (!holder) return { ...item };
  const { [holder]: held, ...own } = item;
  return { ...(held as Fields), ...own };
}

/** A third name would make it something other than an edge, so then it has no ends. */
function fieldsOfPair([source, target, ...rest]: unknown[]): Fields {
  const [data] = rest;
  if (rest.length === 0) return { source, target };
  if (rest.length === 1 && typeof data === 'number') return { source, target, weight: data };
  return rest.length === 1 && isRecord(data) ? { ...data, source, target } : {};
}

/** Once d3 has laid a graph out, an end is the node itself. */
function endOf(value: unknown): End | undefined {
  if (typeof value === 'number') return exact(value);
  if (!isRecord(value)) return nameOf(value);
  const { identifier, label } = nodeOf(value, 0);
  if (identifier === undefined && typeof value.index === 'number') return value.index;
  return identifier ?? label;
}

/** A list is a tuple in Python, such as a square of a grid. */
function nameOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(exact(value));
  if (typeof value === 'string') return value.normalize() || undefined;
  const isTuple = Array.isArray(value) && value.every((part) => typeof part !== 'object');
  return isTuple ? `(${value.join(', ')})` : undefined;
}

/** Long identifiers lose their last digits as numbers, and two could become one. */
function exact(value: number): number {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new InputError(
    `A number near ${value} is too long to be exact. Put it in quotation marks.`,
  );
}

/** Removes the first of `names` that holds a name, and returns that. */
function take(fields: Fields, names: string[]): string | undefined {
  const found = names.find((name) => nameOf(fields[name]) !== undefined);
  if (!found) return undefined;
  const value = nameOf(fields[found]);
  delete fields[found];
  return value;
}

function excerpt(value: unknown): string {
  return quoted(JSON.stringify(value));
}

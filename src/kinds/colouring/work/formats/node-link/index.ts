import { InputError } from '../../../../../base/input-error.ts';
import { quoted } from '../../../../../base/words.ts';
import type { Format, Reading } from '../../../../../files/format.ts';
import { isRecord } from '../../../../../files/literal.ts';
import type { Colouring } from '../../../puzzle.ts';
import { Attributes, DIRECTIONS, looksLikeRule } from '../attributes.ts';
import { GraphBuilder } from '../builder.ts';
import { gathered } from '../several.ts';
import { graphsIn, type Parts } from './dialects.ts';
import { addGraph } from './ends.ts';
import type { Fields, Node } from './items.ts';

const TITLES = ['title', 'name', 'label'];
const EDGES_ELSEWHERE = /neighbou?rs|adjacen|edges|links|conflicts|clashes/i;
/** On a node, these more often mean that its position is held. */
const HELD = /^(?:fixed|pinned|locked|initial|preset|assigned)$/i;

/** A list of nodes and a list of edges, as NetworkX, d3, Cytoscape, vis and graphology write them. */
export const nodeLink: Format<Colouring> = {
  signed: true,
  json(value) {
    const graphs = graphsIn(value);
    return graphs.length > 0 ? gathered('Node-link JSON', graphs.values().map(readingOf)) : null;
  },
};

function readingOf(parts: Parts): Reading<Colouring> {
  const builder = new GraphBuilder();
  const attributes = new Attributes(builder);
  const nodes = Array.isArray(parts.nodes) ? parts.nodes : [];
  addGraph(parts, builder);
  const title = readGraphFields(parts.fields, attributes, builder);
  readNodeFields(nodes, parts.links.length > 0, attributes, builder);
  for (const { fields } of parts.links) readEdgeFields(fields, attributes);

  builder.useLabels(new Map(nodes.map(({ label = '' }, vertex) => [vertex, label])));
  attributes.report();
  return builder.reading('Node-link JSON', title);
}

/** Returns the title. */
function readGraphFields(
  fields: Fields,
  attributes: Attributes,
  builder: GraphBuilder,
): string | undefined {
  const titleField = TITLES.find((name) => typeof fields[name] === 'string');
  const { directed, type, options } = fields;
  if (directed === true || (isRecord(options) ? options.type : type) === 'directed')
    builder.evidence.ignore(DIRECTIONS);
  for (const [name, value] of filled(fields)) {
    if (name === titleField || name === 'directed' || name === 'multigraph') continue;
    if (/^colou?rs$/.test(name) && typeof value === 'number') {
      attributes.ofGraph('colours', String(value));
      continue;
    }
    const isRule = (HELD.test(name) && typeof value === 'object') || listsEdges(name, value);
    if (isRule || holdsRule(name, value)) throw unkept(name);
    attributes.skip(name);
  }
  return titleField && (fields[titleField] as string);
}

function readNodeFields(
  nodes: Node[],
  hasEdges: boolean,
  attributes: Attributes,
  builder: GraphBuilder,
): void {
  const warnings = new Set<string>();
  nodes.forEach(({ fields }, vertex) => {
    for (const [name, value] of filled(fields)) {
      const isList = Array.isArray(value);
      const isRule =
        looksLikeRule(name) ||
        (isList && name === 'domain') ||
        (HELD.test(name) && Number(value) > 1);
      if (name !== 'given' && isRule) throw unkept(name);
      if (isList && !hasEdges)
        throw new InputError(
          `There are no “edges”. If ${quoted(name)} holds them, list them there.`,
        );
      if (/^colou?r$/.test(name) && typeof value === 'number')
        warnings.add(`Left out ${quoted(name)}. To fix a vertex’s colour, call it “given”.`);
      if (listsEdges(name, value))
        warnings.add(
          `Left out the nodes’ ${quoted(name)}. Only the graph’s list of edges was read.`,
        );
      attributes.ofVertex(vertex, name, name === 'given' ? textOf(value) : '');
    }
  });
  for (const warning of warnings) builder.evidence.warn(warning);
}

function listsEdges(name: string, value: unknown): boolean {
  return EDGES_ELSEWHERE.test(name) && Array.isArray(value);
}

function readEdgeFields(fields: Fields, attributes: Attributes): void {
  for (const [name] of filled(fields)) {
    if (looksLikeRule(name) || /^(?:constraint|same|equal)$/.test(name)) throw unkept(name);
    attributes.ofEdge(name);
  }
}

/** A rule may be one level down, as in "options": {"maxColours": 3}. */
function holdsRule(name: string, value: unknown): boolean {
  return (
    looksLikeRule(name) ||
    (isRecord(value) &&
      filled(value).some(([inner]) => /colou?r/i.test(inner) && looksLikeRule(inner)))
  );
}

/** The fields that say something. */
function filled(fields: Fields): [string, unknown][] {
  return Object.entries(fields).filter(([, value]) =>
    typeof value === 'object'
      ? Object.keys(value ?? {}).length > 0
      : value !== undefined && value !== '',
  );
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function unkept(name: string): InputError {
  return new InputError(
    `${quoted(name)} looks like a rule that Fixpoint cannot keep. It reads “given” on a vertex, ` +
      'and a number of “colours”. Remove the field to colour the graph without it.',
  );
}

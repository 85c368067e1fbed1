import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError, messageOf } from '../../../base/input-error.ts';
import { quoted } from '../../../base/words.ts';
import { Fit, type Format } from '../../../files/format.ts';
import { lineError } from '../../../files/lines.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

/** Attributes under "@name", text under "#text", and child elements as lists under their tag. */
type Element = { [attribute: `@${string}`]: string | undefined; '#text'?: string } & {
  [Tag in 'graphml' | 'graph' | 'key' | 'node' | 'edge' | 'hyperedge' | 'data']?: Element[];
};

export const graphMl: Format<Colouring> = {
  fit: (head) => (/<(\w+:)?graphml[\s>]/.test(head) ? Fit.certain : Fit.no),
  read(text) {
    const root = parsed(text.trimStart()).graphml?.[0];
    if (!root?.graph) throw new InputError('The GraphML file has no <graph> element.');
    const labelKeys = (root.key ?? [])
      .filter((key) => /^(label|name)$/i.test(key['@attr.name'] ?? ''))
      .map((key) => key['@id']);
    const readings = root.graph.map((graph) => build(graph, labelKeys).reading());
    return {
      puzzles: readings.flatMap(({ puzzles }) => puzzles),
      warnings: readings.flatMap(({ warnings }) => warnings),
      problems: [],
    };
  },
};

function parsed(text: string): Element {
  const validity = XMLValidator.validate(text);
  if (validity !== true)
    throw lineError(validity.err.line, `this is not valid XML. ${validity.err.msg}`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    alwaysCreateTextNode: true,
    htmlEntities: true,
    isArray: (_tag, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return parser.parse(text) as Element;
  } catch (error) {
    throw new InputError(`This XML cannot be read. ${messageOf(error)}`);
  }
}

function build(graph: Element, labelKeys: (string | undefined)[]): GraphBuilder {
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const graphs = withNestedGraphs(graph);
  if (graphs.some(({ hyperedge }) => hyperedge))
    throw new InputError('Hyperedges are not supported.');

  const declared = new Set<string | undefined>();
  for (const node of graphs.flatMap(({ node = [] }) => node)) {
    if (!node['@id']) throw new InputError('A <node> has no id.');
    declared.add(node['@id']);
    const index = builder.vertex(node['@id']);
    const label = node.data?.find((data) => labelKeys.includes(data['@key']))?.['#text'];
    if (label) labels.set(index, label);
  }
  for (const edge of graphs.flatMap(({ edge = [] }) => edge)) {
    const [a, b] = [edge['@source'], edge['@target']].map((id = '') => {
      if (declared.has(id)) return builder.vertex(id);
      throw new InputError(`An <edge> names the node ${quoted(id)}, which is not declared.`);
    });
    builder.edge(a, b);
  }
  builder.useLabels(labels);
  return builder;
}

function withNestedGraphs(graph: Element): Element[] {
  return [
    graph,
    ...(graph.node ?? []).flatMap((node) => node.graph ?? []).flatMap(withNestedGraphs),
  ];
}

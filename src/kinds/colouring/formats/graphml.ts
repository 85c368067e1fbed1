import { InputError } from '../../../base/input-error.ts';
import { quoted } from '../../../base/words.ts';
import { Evidence } from '../../../files/evidence.ts';
import type { Format } from '../../../files/format.ts';
import { childrenNamed, descendantsOf, type XmlElement } from '../../../files/xml.ts';
import type { Colouring } from '../puzzle.ts';
import { GraphBuilder } from './builder.ts';

export const graphMl: Format<Colouring> = {
  signed: true,
  xml(root) {
    if (root.name !== 'graphml') return null;
    const graphs = childrenNamed(root, 'graph');
    if (graphs.length === 0) throw new InputError('The GraphML file has no <graph> element.');
    const labelKeys = childrenNamed(root, 'key')
      .filter(({ attributes }) => /^(label|name)$/i.test(attributes['attr.name'] ?? ''))
      .map(({ attributes }) => attributes.id);
    const evidence = new Evidence();
    const readings = graphs.map((graph) => build(graph, labelKeys, evidence).reading('GraphML'));
    return { ...readings[0], puzzles: readings.flatMap(({ puzzles }) => [...puzzles]) };
  },
};

function build(
  graph: XmlElement,
  labelKeys: (string | undefined)[],
  evidence: Evidence,
): GraphBuilder {
  const builder = new GraphBuilder(evidence);
  const labels = new Map<number, string>();
  const parts = Object.groupBy(descendantsOf(graph), ({ name }) => name);
  if (parts.hyperedge) throw new InputError('Hyperedges are not supported.');

  for (const node of parts.node ?? []) {
    if (!node.attributes.id) throw new InputError('A <node> has no id.');
    const index = builder.vertex(node.attributes.id);
    const label = node.children.find((data) => labelKeys.includes(data.attributes.key))?.text;
    if (label) labels.set(index, label);
  }
  for (const { attributes } of parts.edge ?? []) {
    const [a, b] = [attributes.source, attributes.target].map((id = '') => {
      const index = builder.find(id);
      if (index !== undefined) return index;
      throw new InputError(`An <edge> names the node ${quoted(id)}, which is not declared.`);
    });
    builder.edge(a, b);
  }
  builder.useLabels(labels);
  return builder;
}

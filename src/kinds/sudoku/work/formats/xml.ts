import type { Format } from '../../../../files/format.ts';
import type { XmlElement } from '../../../../files/xml.ts';
import type { Sudoku } from '../../puzzle.ts';
import { readStructure } from './json.ts';

const GRAPH_ROOTS = ['graphml', 'gexf', 'graph'];

/** OpenSudoku, and any other XML with grids in its attributes or its text. */
export const sudokuXml: Format<Sudoku> = {
  extensions: ['opensudoku'],
  xml(root, { expected }) {
    if (GRAPH_ROOTS.includes(root.name)) return null;
    const language = root.name === 'opensudoku' ? 'OpenSudoku XML' : 'XML';
    return readStructure({ [root.name]: dataOf(root) }, language, expected);
  },
};

/** An element as JSON would have it. One that is empty is a flag. */
function dataOf({ attributes, children, text }: XmlElement): unknown {
  const fields: [string, unknown][] = Object.entries(attributes);
  for (const [name, namesakes] of Map.groupBy(children, (child) => child.name)) {
    const values = namesakes.map(dataOf);
    fields.push([name in attributes ? `<${name}>` : name, values.length > 1 ? values : values[0]]);
  }
  if (fields.length === 0) return text || true;
  return Object.fromEntries(text ? [...fields, ['#text', text]] : fields);
}

import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError, messageOf } from '../base/input-error.ts';
import { lineError } from './lines.ts';

/** Names come without their namespace's prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: readonly XmlElement[];
  /** Its own text, without its children's. */
  readonly text: string;
}

/** The parser's form of a node: its content under its name, and its attributes under ":@". */
type ParsedNode = Record<string, unknown>;

export function parseXml(text: string): XmlElement {
  const markup = text.trimStart();
  const validity = XMLValidator.validate(markup);
  if (validity !== true) {
    const skipped = text.slice(0, text.length - markup.length).split('\n').length - 1;
    throw lineError(validity.err.line + skipped, `this is not valid XML. ${validity.err.msg}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    ignorePiTags: true,
    ignoreDeclaration: true,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    htmlEntities: true,
  });
  try {
    const [root] = elementOf('', parser.parse(markup) as ParsedNode[]).children;
    if (root) return root;
  } catch (error) {
    throw new InputError(`This XML cannot be read. ${messageOf(error)}`);
  }
  throw new InputError('This XML has no element.');
}

function elementOf(name: string, content: ParsedNode[], attributes: unknown = {}): XmlElement {
  const children: XmlElement[] = [];
  const texts: string[] = [];
  for (const node of content) {
    const key = Object.keys(node).find((each) => each !== ':@')!;
    if (key === '#text') texts.push(String(node[key]));
    else children.push(elementOf(key, node[key] as ParsedNode[], node[':@']));
  }
  const text = texts.join(' ');
  return { name, attributes: attributes as XmlElement['attributes'], children, text };
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

/** The element and all within it, in the order of the document. */
export function* descendantsOf(element: XmlElement): Generator<XmlElement> {
  yield element;
  for (const child of element.children) yield* descendantsOf(child);
}

import { XMLParser, XMLValidator, type XMLMetaData } from 'fast-xml-parser';
import { InputError, messageOf } from '../base/input-error.ts';
import { lineError } from './lines.ts';

/** Names come without their namespace's prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: readonly XmlElement[];
  /** Its own text, without its children's. */
  readonly text: string;
  /** Where it opens. */
  readonly line: number;
}

/** The parser's form of a node: its content under its name, and its attributes under ":@". */
type ParsedNode = Record<string | symbol, unknown>;

const PLACE = XMLParser.getMetaDataSymbol() as symbol;

export function parseXml(text: string): XmlElement {
  const [root, another] = rootsOf(text);
  if (!root) throw new InputError('This XML has no element.');
  // The validator lets a second root pass if either closes itself.
  if (another) throw lineError(another.line, 'this is not valid XML. It has a second root.');
  return root;
}

function rootsOf(text: string): XmlElement[] {
  const markup = text.trimStart();
  const skipped = text.slice(0, text.length - markup.length).split('\n').length - 1;
  const validity = XMLValidator.validate(markup);
  if (validity !== true)
    throw lineError(validity.err.line + skipped, `this is not valid XML. ${validity.err.msg}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    ignorePiTags: true,
    ignoreDeclaration: true,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    htmlEntities: true,
    captureMetaData: true,
  });
  try {
    return elementsIn(parser.parse(markup) as ParsedNode[], lineCounter(markup, skipped + 1));
  } catch (error) {
    throw new InputError(`This XML cannot be read. ${messageOf(error)}`);
  }
}

function elementsIn(content: ParsedNode[], lineAt: (index: number) => number): XmlElement[] {
  return content
    .filter((node) => !('#text' in node))
    .map((node) => {
      const name = Object.keys(node).find((key) => key !== ':@')!;
      const inner = node[name] as ParsedNode[];
      const line = lineAt((node[PLACE] as XMLMetaData | undefined)?.startIndex ?? 0);
      return {
        name,
        attributes: (node[':@'] ?? {}) as XmlElement['attributes'],
        children: elementsIn(inner, lineAt),
        text: inner.flatMap((each) => ('#text' in each ? String(each['#text']) : [])).join(' '),
        line,
      };
    });
}

/** Places must be asked for in order, so that the text is passed over once. */
function lineCounter(text: string, firstLine: number): (index: number) => number {
  let line = firstLine;
  let end = text.indexOf('\n');
  return (index) => {
    for (; end >= 0 && end < index; end = text.indexOf('\n', end + 1)) line++;
    return line;
  };
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

/** The element and all within it, in the order of the document. */
export function* descendantsOf(element: XmlElement): Generator<XmlElement> {
  yield element;
  for (const child of element.children) yield* descendantsOf(child);
}

export const INK = '#1d1e22';
export const ENTRY_INK = '#3b55d9';
export const SOFT_INK = '#5b5d66';

type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Also drops the control characters that XML cannot hold at all. */
function escaped(text: string | number): string {
  return String(text).replace(
    /[&<>"]|[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => ENTITIES[character] ?? ' ',
  );
}

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escaped(value)}"`,
  );
  return `<${name}${written.join('')}`;
}

export function shape(name: string, attributes: Attributes): string {
  return `${opening(name, attributes)}/>`;
}

/** Centred on its point, unless the attributes say otherwise. */
export function label(
  content: string | number,
  x: number,
  y: number,
  size: number,
  attributes: Attributes = {},
): string {
  return `${opening('text', { x, y, dy: '0.36em', 'font-size': size, ...attributes })}>${escaped(content)}</text>`;
}

/** A picture on white, for paper or any other program. */
export function svgDocument(
  title: string,
  [x, y, width, height]: [number, number, number, number],
  parts: string[],
): string {
  const scale = 900 / Math.max(width, height);
  const root = opening('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `${x} ${y} ${width} ${height}`,
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'text-anchor': 'middle',
    fill: INK,
  });
  return [
    `${root}>`,
    `<title>${escaped(title)}</title>`,
    shape('rect', { x, y, width, height, fill: '#fff' }),
    parts.join('\n'),
    '</svg>\n',
  ].join('\n');
}

export function boxAround(
  points: readonly { x: number; y: number }[],
  margin: number,
): [number, number, number, number] {
  const extreme = (axis: 'x' | 'y', pick: (a: number, b: number) => number): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0);
  const [left, top] = [extreme('x', Math.min) - margin, extreme('y', Math.min) - margin];
  return [left, top, extreme('x', Math.max) + margin - left, extreme('y', Math.max) + margin - top];
}

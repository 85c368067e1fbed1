import { sampleOf } from './lines.ts';

/** In "1. 2 3", the first number may be a vertex. */
const BULLET = /^ *([-*•] +(?=[\p{L}\d])|\d+[.)] +(?=\p{L}))/gmu;
const POINTS = /^(\([\d, -]+\))([ \t;|])(\([\d, -]+\))(?=$|\2[^(]*$)/gm;

/** Undoes the layouts that only show in all the lines together, so that each line is one row. */
export function asPlainRows(text: string): string {
  return withPointsQuoted(withListsJoined(withoutBullets(text)));
}

/** If every line has one, a bullet or an item's number is no part of a name. */
function withoutBullets(text: string): string {
  const isList = sampleOf(text).every((line) => line.search(BULLET) === 0);
  return isList ? text.replace(BULLET, '') : text;
}

/** A name with its list in brackets on the next line is one row. Every line keeps its number. */
function withListsJoined(text: string): string {
  const lines = sampleOf(text);
  const alternates = lines.every((line, index) => line.startsWith('[') === (index % 2 === 1));
  return lines.length > 1 && alternates ? text.replace(/:? *\n *(\[.*)/g, ': $1\n') : text;
}

/** NetworkX names the vertices of a grid "(0, 1)". Two on every line are the ends of one edge. */
export function joinsPoints(text: string): boolean {
  const lines = sampleOf(text);
  return lines.length > 1 && lines.every((line) => line.search(POINTS) === 0);
}

function withPointsQuoted(text: string): string {
  return joinsPoints(text) ? text.replace(POINTS, '"$1"$2"$3"') : text;
}
